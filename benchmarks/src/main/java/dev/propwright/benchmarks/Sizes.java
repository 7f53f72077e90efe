package dev.propwright.benchmarks;

import dev.propwright.benchmarks.subjects.Generated;
import dev.propwright.benchmarks.subjects.HandWritten;
import dev.propwright.benchmarks.subjects.Subject;
import dev.propwright.benchmarks.subjects.Twenty;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.openjdk.jol.info.GraphLayout;

/** Measures the memory of objects with JOL. */
final class Sizes {
    private static final int BATCH_SIZE = 600;

    private Sizes() {}

    static void printSizes() throws IllegalAccessException {
        Platform.startup(() -> {});
        double generatedSize = measureSize(index -> createSkinnedControl(Generated.FACTORIES, index));
        double handWrittenSize = measureSize(index -> createSkinnedControl(HandWritten.FACTORIES, index));
        Platform.exit();
        Report.print(
                "A skinned control: %.0f bytes; %.2f x hand-written (%.0f)",
                generatedSize, generatedSize / handWrittenSize, handWrittenSize);

        double size = measureSize(index -> createTwenty());
        long fieldsSize = GraphLayout.parseInstance(new Twenty.Fields()).totalSize();
        long eagerSize = GraphLayout.parseInstance(new Twenty.Properties(true)).totalSize();
        Report.print(
                "20 properties, 5 set: %.0f bytes; %.2f x fields (%d); %.2f x eager JavaFX (%d); lazy JavaFX, none set, %d",
                size,
                size / fieldsSize,
                fieldsSize,
                size / eagerSize,
                eagerSize,
                GraphLayout.parseInstance(new Twenty.Properties(false)).totalSize());
    }

    /** Returns what one more object adds. JOL also reaches shared metadata and caches, which the difference excludes. */
    private static double measureSize(IntFunction<Object> factory) {
        List<Object> objects = new ArrayList<>();
        long[] sizes = new long[3];
        for (int batch = 0; batch < sizes.length; batch++) {
            for (int i = 0; i < BATCH_SIZE; i++) {
                objects.add(factory.apply(i));
            }
            sizes[batch] = GraphLayout.parseInstance(objects.toArray()).totalSize();
        }
        return (double) (sizes[2] - sizes[1]) / BATCH_SIZE;
    }

    private static Subject createSkinnedControl(List<Supplier<Subject>> factories, int index) {
        Subject control = factories.get(index % factories.size()).get();
        control.installSkin();
        control.write(1002);
        return control;
    }

    private static Twenty createTwenty() {
        Twenty object = new Twenty();
        object.setD1(1);
        object.setD2(2);
        object.setI1(3);
        object.setB1(true);
        object.setS1(null);
        return object;
    }
}
