package dev.propwright.it.trees;

import static com.google.common.truth.Truth.assertThat;
import static dev.propwright.it.support.Checks.collectGarbage;
import static dev.propwright.it.support.Checks.fails;
import static dev.propwright.it.support.Checks.isCollected;

import dev.propwright.PropertyStyle;
import dev.propwright.ValueOrigin;
import dev.propwright.annotations.AttachedProperty;
import dev.propwright.annotations.DependencyProperty;
import java.awt.Canvas;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JLabel;
import org.junit.jupiter.api.Test;

class AttachedTest {
    record Point(int x) {}

    static class Generated extends AttachedTest_GeneratedBase {
        @DependencyProperty
        int own;
    }

    static class EarlyReader extends AttachedTest_EarlyReaderBase {
        static final String SEEN = getCaption(new Object());

        @AttachedProperty
        static final String caption = String.valueOf(42);
    }

    @Test
    void aTargetIsFoundByIdentity() {
        Point point = new Point(1);
        Theme.setNote(point, "mine");
        assertThat(Theme.getNote(point)).isEqualTo("mine");
        assertThat(Theme.getNote(new Point(1))).isNull();
    }

    @Test
    void targetsKeepTheirValuesWhileOthersComeAndGo() {
        List<Object> kept = new ArrayList<>();
        for (int i = 0; i < 30_000; i++) {
            Object target = new Object();
            Theme.setNote(target, i);
            if (i % 100 == 0) {
                kept.add(target);
            }
            if (i % 10_000 == 0) {
                collectGarbage();
            }
        }
        for (int i = 0; i < kept.size(); i++) {
            assertThat(Theme.getNote(kept.get(i))).isEqualTo(i * 100);
        }
    }

    @Test
    void theValueOfADeadTargetIsReleasedByLaterWrites() {
        WeakReference<Object> value = noteOnADeadTarget();
        for (int attempt = 0; attempt < 50 && value.get() != null; attempt++) {
            collectGarbage();
            Theme.setNote(new Object(), "later");
        }
        assertThat(value.get()).isNull();
    }

    private static WeakReference<Object> noteOnADeadTarget() {
        Object value = new Object();
        Theme.setNote(new Object(), value);
        return new WeakReference<>(value);
    }

    @Test
    void threadsMayAttachValuesAtOnce() {
        List<CompletableFuture<Long>> lost = Stream.generate(
                        () -> CompletableFuture.supplyAsync(AttachedTest::valuesLost, task -> new Thread(task).start()))
                .limit(4)
                .toList();
        assertThat(lost.stream().map(CompletableFuture::join).toList()).containsExactly(0L, 0L, 0L, 0L);
    }

    private static long valuesLost() {
        List<Object> targets = Stream.generate(Object::new).limit(20_000).toList();
        targets.forEach(target -> Theme.setNote(target, "set"));
        return targets.stream().filter(target -> Theme.getNote(target) == null).count();
    }

    @Test
    void itHasEveryRule() {
        Object target = new Object();
        Theme.LOG.take();
        Theme.setWeight(target, 15);
        Theme.setLimit(target, 20);
        fails(IllegalArgumentException.class, () -> Theme.setWeight(target, -1), "Theme.weight", "-1");
        Theme.WEIGHT_PROPERTY.set(target, 3, ValueOrigin.ANIMATION);
        Theme.WEIGHT_PROPERTY.clear(target);
        Theme.WEIGHT_PROPERTY.clear(target, ValueOrigin.ANIMATION);
        Theme.LOG.expect("0>10", "10>15", "15>3", "3>0");

        fails(IllegalStateException.class, () -> Theme.MARKED_PROPERTY.set(target, true), "Theme.marked");
        Theme.setMarked(target, true);
        assertThat(Theme.isMarked(target)).isTrue();
        fails(NullPointerException.class, () -> Theme.getNote(null), "Theme.note");
    }

    @Test
    void aValueThatRefersBackKeepsNoComponentAlive() {
        for (Supplier<Object> maker : List.<Supplier<Object>>of(JLabel::new, Canvas::new, Generated::new)) {
            Object kept = maker.get();
            Theme.setNote(kept, "kept");
            isCollected(() -> {
                Object target = maker.get();
                Theme.setNote(target, List.of(target));
                return target;
            });
            assertThat(Theme.getNote(kept)).isEqualTo("kept");
        }
    }

    @Test
    void anyOtherTargetIsCollectedEvenWhenBoundOrStyled() {
        Generated source = new Generated();
        isCollected(() -> {
            Object target = new Object();
            Theme.LIMIT_PROPERTY.of(target).bind(Generated.OWN_PROPERTY.of(source));
            PropertyStyle.builder(Object.class)
                    .when(Theme.LIMIT_PROPERTY, 1, then -> then.set(Theme.NOTE_PROPERTY, "x"))
                    .build()
                    .applyTo(target);
            return target;
        });
        source.setOwn(1);
    }

    @Test
    void aDefaultThatIsReadBeforeItIsAssignedIsNotRemembered() {
        assertThat(EarlyReader.SEEN).isNull();
        assertThat(EarlyReader.getCaption(new Object())).isEqualTo("42");
    }
}
