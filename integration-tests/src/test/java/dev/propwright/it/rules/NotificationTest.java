package dev.propwright.it.rules;

import static com.google.common.truth.Truth.assertThat;
import static dev.propwright.it.support.Checks.fails;

import dev.propwright.Registration;
import dev.propwright.it.support.Log;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Order, re-entrancy and exceptions. Each runs on a first write, which must keep the default, and on a later one. */
@ParameterizedClass
@ValueSource(booleans = {false, true})
class NotificationTest {
    private final Meter meter = new Meter();
    private final Log log = meter.log;

    NotificationTest(boolean writtenBefore) {
        if (writtenBefore) {
            meter.setValue(0);
            meter.setMaximum(100);
        }
    }

    @Test
    void callbacksThenInvalidationThenListeners() {
        Meter.VALUE_PROPERTY.listen(meter, log.listener("a"));
        Meter.VALUE_PROPERTY.listen(meter, log.listener("b"));
        meter.setValue(1);
        log.expect("first 0.0>1.0", "second 1.0", "render", "a 0.0>1.0", "b 0.0>1.0");

        Registration all = Meter.VALUE_PROPERTY.listenAll(log.listener("all"));
        meter.setValue(2);
        all.close();
        all.close();
        log.expect("first 1.0>2.0", "second 2.0", "render", "a 1.0>2.0", "b 1.0>2.0", "all 1.0>2.0");
    }

    @Test
    void dependentsAreCoercedBeforeTheCallbacks() {
        meter.setValue(50);
        log.take();
        meter.setMaximum(20);
        log.expect("first 50.0>20.0", "second 20.0", "render", "second 20.0");
    }

    @Test
    void aWriteDuringARoundIsAnnouncedAfterIt() {
        meter.onValue = () -> {
            meter.setValue(2);
            log.add("now " + meter.getValue());
        };
        Meter.VALUE_PROPERTY.listen(meter, log.listener("a"));
        meter.setValue(1);
        log.expect(
                "first 0.0>1.0",
                "now 2.0",
                "second 1.0",
                "render",
                "a 0.0>1.0",
                "first 1.0>2.0",
                "now 2.0",
                "second 2.0",
                "render",
                "a 1.0>2.0");
    }

    @Test
    void aPropertyThatNeverSettlesEndsInAnException() {
        meter.onValue = () -> meter.setValue(-meter.getValue());
        fails(IllegalStateException.class, () -> meter.setValue(1), "Meter.value");
        assertThat(log.take().size()).isAtMost(3 * 1000);

        meter.onValue = () -> {};
        meter.setValue(7);
        assertThat(log.take()).contains("second 7.0");
    }

    @Test
    void aClosedListenerHearsNoMoreAndANewOneWaits() {
        Registration[] later = new Registration[1];
        Meter.VALUE_PROPERTY.listen(meter, (target, old, now) -> later[0].close());
        later[0] = Meter.VALUE_PROPERTY.listen(meter, log.listener("closed"));
        meter.onValue = () -> {
            meter.onValue = () -> {};
            Meter.VALUE_PROPERTY.listen(meter, log.listener("new"));
        };
        meter.setValue(1);
        meter.setValue(2);
        log.expect("first 0.0>1.0", "second 1.0", "render", "first 1.0>2.0", "second 2.0", "render", "new 1.0>2.0");
    }

    @Test
    void allStepsRunDespiteExceptions() {
        meter.onValue = () -> {
            throw new ArithmeticException("callback");
        };
        Meter.VALUE_PROPERTY.listen(meter, (target, old, now) -> {
            throw new AssertionError("listener");
        });
        Meter.VALUE_PROPERTY.listen(meter, log.listener("last"));
        Throwable thrown = fails(ArithmeticException.class, () -> meter.setValue(1));
        assertThat(Stream.of(thrown.getSuppressed()).map(Throwable::getMessage).toList())
                .containsExactly("listener");
        assertThat(meter.getValue()).isEqualTo(1);
        log.expect("first 0.0>1.0", "second 1.0", "render", "last 0.0>1.0");
    }

    @Test
    void aDependentsFailureDoesNotStopItsCause() {
        meter.setValue(50);
        log.take();
        meter.onValue = () -> {
            throw new ArithmeticException();
        };
        fails(ArithmeticException.class, () -> meter.setMaximum(20));
        log.expect("first 50.0>20.0", "second 20.0", "render", "second 20.0");
    }
}
