package dev.propwright.it.compiler;

import static com.google.common.truth.Truth.assertThat;

import dev.propwright.PropertyStyle;
import dev.propwright.Registration;
import dev.propwright.it.support.Steps;
import dev.propwright.it.trees.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A quadratic loop that allocates nothing passes a count of bytes, so these count executed steps. */
public class StepCountTest {
    /** Adds that many of something, and closes them in the same order. */
    abstract static class Work implements IntConsumer {
        final Object target = new Object();

        abstract Registration add();

        @Override
        public void accept(int size) {
            Stream.generate(this::add).limit(size).toList().forEach(Registration::close);
        }
    }

    public static class Listeners extends Work {
        @Override
        Registration add() {
            return Theme.LIMIT_PROPERTY.listen(target, (changed, old, now) -> {});
        }
    }

    public static class ListenersOnAll extends Work {
        @Override
        Registration add() {
            return Theme.LIMIT_PROPERTY.listenAll((changed, old, now) -> {});
        }
    }

    public static class Styles extends Work {
        private final PropertyStyle<Object> style = PropertyStyle.builder(Object.class)
                .set(Theme.NOTE_PROPERTY, "styled")
                .build();

        @Override
        Registration add() {
            return style.applyTo(target);
        }
    }

    public static class Searching extends Work {
        private final List<Object> all = new ArrayList<>();

        @Override
        Registration add() {
            Object added = new Object();
            all.add(0, added);
            return () -> all.remove(added);
        }
    }

    /** Ten times the work takes about ten times the steps if it is linear, and a hundred times if it is quadratic. */
    private static double growthOf(Class<? extends Work> work) throws Exception {
        return (double) Steps.of(work, 300) / Steps.of(work, 30);
    }

    @ParameterizedTest
    @ValueSource(classes = {Listeners.class, ListenersOnAll.class, Styles.class})
    void eachCostsTheSameHoweverManyThereAre(Class<? extends Work> work) throws Exception {
        assertThat(growthOf(work)).isLessThan(13);
    }

    @Test
    void theCountShowsAQuadraticLoop() throws Exception {
        assertThat(growthOf(Searching.class)).isGreaterThan(30);
    }
}
