package dev.propwright.it.rules;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.propwright.BindingMode;
import dev.propwright.PropertyKey;
import dev.propwright.PropertyRef;
import dev.propwright.PropertyStyle;
import dev.propwright.annotations.ComputedProperty;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.OnChanged;
import dev.propwright.javafx.FxRefs;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import javafx.beans.property.IntegerProperty;
import javafx.scene.Group;
import org.junit.jupiter.api.Test;

/** Whatever listeners write to a property during its change, all that follows the property ends on its last value. */
class FollowersTest {
    /** For a long run, give {@code -Dpropwright.followers=1000000}. */
    private static final int RUNS = Integer.getInteger("propwright.followers", 3000);

    private static final int VALUES = 3;
    private static final List<Kind> KINDS = List.of(Kind.values());

    @DependencyObject(extending = Group.class)
    static class Dial extends FollowersTest_DialBase {
        Runnable onChanged = () -> {};

        @DependencyProperty
        private int value;

        @DependencyProperty(inherits = true)
        private int inherited;

        @DependencyProperty
        private int styled;

        @DependencyProperty
        private Dial leader;

        @OnChanged({"value", "inherited"})
        private void changed() {
            onChanged.run();
        }

        @ComputedProperty(dependsOn = {"value", "inherited"})
        private int computeSum() {
            return value + inherited;
        }

        @ComputedProperty(dependsOn = {"leader.value", "leader.inherited"})
        private int computeLeadersSum() {
            return leader == null ? 0 : leader.getValue() + leader.getInherited();
        }
    }

    enum Kind {
        ONE_WAY,
        MAPPED,
        TWO_WAY,
        TO_SOURCE,
        OF_COMPUTED,
        PATH,
        ON_CHANGE,
        KEY_LISTENER,
        OBSERVABLE,
        JAVAFX_BIND,
        FROM_JAVAFX,
        TRIGGER,
        CHILD
    }

    private record Follower(Kind kind, IntSupplier value) {}

    /** One property of one dial, and its followers. */
    private static final class Run {
        final Random random;
        final Dial source = new Dial();
        final PropertyKey<Dial, Integer> key;
        final PropertyRef<Integer> ref;
        final IntegerProperty fxProperty;
        final List<Follower> followers = new ArrayList<>();
        final List<String> steps = new ArrayList<>();
        int writesLeft;

        Run(Random random) {
            this.random = random;
            boolean inherits = random.nextBoolean();
            this.key = inherits ? Dial.INHERITED_PROPERTY : Dial.VALUE_PROPERTY;
            this.ref = key.of(source);
            this.fxProperty = inherits ? source.inheritedProperty() : source.valueProperty();
            steps.add(key.name());
        }

        void meddle(String who) {
            if (writesLeft > 0 && random.nextBoolean()) {
                writesLeft--;
                write(who);
            }
        }

        void write(String who) {
            int value = random.nextInt(VALUES);
            steps.add(who + " writes " + value);
            ref.set(value);
        }

        void addMeddler() {
            switch (random.nextInt(3)) {
                case 0 -> source.onChanged = () -> meddle("callback");
                case 1 -> key.listen(source, (target, old, now) -> meddle("listener"));
                default -> fxProperty.addListener((changed, old, now) -> meddle("JavaFX's listener"));
            }
        }

        void addFollower() {
            Kind kind = KINDS.get(random.nextInt(KINDS.size()));
            steps.add(kind.name());
            Dial other = new Dial();
            other.onChanged = () -> meddle(kind.name());
            followers.add(new Follower(kind, follow(kind, other)));
        }

        IntSupplier follow(Kind kind, Dial other) {
            PropertyRef<Integer> copy = Dial.VALUE_PROPERTY.of(other);
            switch (kind) {
                case ONE_WAY -> copy.follow(ref);
                case MAPPED -> copy.follow(ref.map(value -> value));
                case TWO_WAY -> copy.bind(ref, BindingMode.TWO_WAY);
                case TO_SOURCE -> {
                    if (followers.stream().anyMatch(earlier -> earlier.kind == kind)) {
                        return ref::get;
                    }
                    ref.bind(copy, BindingMode.ONE_WAY_TO_SOURCE);
                }
                case OF_COMPUTED -> copy.follow(Dial.SUM_PROPERTY.of(source));
                case PATH -> {
                    other.setLeader(source);
                    copy.follow(Dial.LEADERS_SUM_PROPERTY.of(other));
                }
                case ON_CHANGE -> ref.onChange(() -> copy.set(ref.get()));
                case KEY_LISTENER -> key.listen(source, (target, old, now) -> copy.set(now));
                case OBSERVABLE -> other.valueProperty().bind(FxRefs.observable(ref));
                case JAVAFX_BIND -> other.valueProperty().bind(fxProperty);
                case FROM_JAVAFX -> copy.follow(FxRefs.ofInteger(fxProperty));
                case TRIGGER -> {
                    PropertyStyle.Builder<Dial> style = PropertyStyle.builder(Dial.class);
                    IntStream.range(0, VALUES)
                            .forEach(i -> style.when(key, i, then -> then.set(Dial.STYLED_PROPERTY, i)));
                    style.build().applyTo(source);
                    return source::getStyled;
                }
                case CHILD -> {
                    source.getChildren().add(other);
                    return () -> other.getInherited() + source.getValue();
                }
            }
            return other::getValue;
        }
    }

    @Test
    void everyFollowerEndsOnTheLastValue() {
        for (int seed = 0; seed < RUNS; seed++) {
            Run run = new Run(new Random(seed * 7919L));
            for (int i = 0; i < 5; i++) {
                if (run.random.nextBoolean()) {
                    run.addFollower();
                } else {
                    run.addMeddler();
                }
            }
            for (int step = 0; step < 6; step++) {
                run.writesLeft = run.random.nextInt(5);
                run.write("the program");
                run.writesLeft = 0;
                for (Follower follower : run.followers) {
                    assertWithMessage("%s after %s", follower.kind, run.steps)
                            .that(follower.value.getAsInt())
                            .isEqualTo(run.ref.get());
                }
            }
        }
    }
}
