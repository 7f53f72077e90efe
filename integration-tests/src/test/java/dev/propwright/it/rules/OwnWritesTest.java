package dev.propwright.it.rules;

import static com.google.common.truth.Truth.assertThat;

import dev.propwright.Registration;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.Flavor;
import dev.propwright.annotations.OnChanged;
import dev.propwright.it.support.Checks;
import dev.propwright.it.support.Log;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import javafx.scene.Group;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Observers that write what they observe, and threads that share a bean. */
class OwnWritesTest {
    @DependencyObject(flavor = Flavor.BEANS)
    static class Bean extends OwnWritesTest_BeanBase {
        @DependencyProperty
        private int plain;

        @DependencyProperty
        private int other;

        @DependencyProperty
        private int watched;

        IntListener onWatched = (old, now) -> {};

        @OnChanged("watched")
        private void changed(int old, int now) {
            onWatched.changed(old, now);
        }
    }

    interface IntListener {
        void changed(int old, int now);
    }

    @DependencyObject(extending = Group.class)
    static class View extends OwnWritesTest_ViewBase {
        @DependencyProperty(inherits = true)
        private double zoom = 1;
    }

    private final Bean bean = new Bean();
    private final Log log = new Log();

    private IntConsumer setter(String name) {
        return name.equals("plain") ? bean::setPlain : bean::setWatched;
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "watched"})
    void aBeanListenerGetsItsOwnWriteWhileItsGuardIsUp(String name) {
        boolean[] reverting = {false};
        bean.addPropertyChangeListener(name, event -> {
            log.add(event.getOldValue() + ">" + event.getNewValue() + " " + reverting[0]);
            if (!reverting[0]) {
                reverting[0] = true;
                setter(name).accept((Integer) event.getOldValue());
                reverting[0] = false;
            }
        });

        setter(name).accept(7);
        setter(name).accept(8);

        log.expect("0>7 false", "7>0 true", "0>8 false", "8>0 true");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "watched"})
    void aBeanListenerThatNeverSettlesEndsInAnException(String name) {
        bean.addPropertyChangeListener(name, event -> setter(name).accept((Integer) event.getNewValue() + 1));

        Checks.fails(IllegalStateException.class, () -> setter(name).accept(1), "Bean." + name);
    }

    @net.jqwik.api.Property(seed = "3", tries = 300)
    void everyObserverSeesAnUnbrokenChainWhoeverWrites(@ForAll long seed) {
        Random random = new Random(seed);
        Bean subject = new Bean();
        int[] known = new int[4];
        int[] writesLeft = {0};
        List<IntListener> observers = new ArrayList<>();
        for (int i = 0; i < known.length; i++) {
            int place = i;
            observers.add((old, now) -> {
                assertThat(old).isEqualTo(known[place]);
                assertThat(now).isNotEqualTo(old);
                known[place] = now;
                while (writesLeft[0] > 0 && random.nextBoolean()) {
                    writesLeft[0]--;
                    subject.setWatched(random.nextInt(3));
                }
            });
        }
        subject.onWatched = observers.get(0);
        subject.addPropertyChangeListener(
                "watched",
                event -> observers.get(1).changed((Integer) event.getOldValue(), (Integer) event.getNewValue()));
        Bean.WATCHED_PROPERTY.listen(
                subject, (target, old, now) -> observers.get(2).changed(old, now));
        Bean.WATCHED_PROPERTY.listen(
                subject, (target, old, now) -> observers.get(3).changed(old, now));

        for (int step = 0; step < 20; step++) {
            writesLeft[0] = 6;
            subject.setWatched(random.nextInt(3));
            int present = subject.getWatched();
            assertThat(known).isEqualTo(new int[] {present, present, present, present});
        }
    }

    @Test
    void aJavaFxListenerMayWriteAnInheritingValueBack() {
        View view = new View();
        view.zoomProperty().addListener(zoom -> {
            log.add(view.getZoom());
            view.setZoom(Math.min(view.getZoom(), 3));
        });

        view.setZoom(2);
        view.setZoom(5);

        log.expect("2.0", "5.0", "3.0");
    }

    @Test
    void threadsThatEachWriteAPropertyOfTheirOwnLoseNoEvent() {
        int writes = 200_000;
        int[] events = new int[3];
        bean.addPropertyChangeListener("plain", event -> events[0]++);
        bean.addPropertyChangeListener("watched", event -> events[1]++);
        Bean.OTHER_PROPERTY.listen(bean, (target, old, now) -> events[2]++);

        List<IntConsumer> writers = List.of(bean::setPlain, bean::setWatched, n -> {
            Bean.OTHER_PROPERTY.clear(bean);
            bean.setOther(n);
        });
        writers.stream()
                .map(writer -> CompletableFuture.runAsync(
                        () -> {
                            for (int n = 1; n <= writes; n++) {
                                writer.accept(n);
                            }
                        },
                        work -> new Thread(work).start()))
                .toList()
                .forEach(CompletableFuture::join);

        assertThat(events).isEqualTo(new int[] {writes, writes, 2 * writes - 1});
    }

    @Test
    void aClosedRegistrationHoldsNoLaterOne() {
        Registration first = Bean.PLAIN_PROPERTY.listen(bean, log.listener("first"));
        Registration[] second = {Bean.PLAIN_PROPERTY.listen(bean, log.listener("second"))};
        first.close();
        second[0].close();
        WeakReference<Registration> later = new WeakReference<>(second[0]);
        second[0] = null;

        Checks.collectGarbage();

        assertThat(later.get()).isNull();
        first.close();
    }
}
