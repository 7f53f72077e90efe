package dev.propwright.benchmarks;

import dev.propwright.annotations.DependencyProperty;
import java.util.List;
import java.util.stream.Stream;

/** A record of eight numbers, for paths, tables and transitions. */
class Row extends RowBase {
    @DependencyProperty
    double a;

    @DependencyProperty
    double b;

    @DependencyProperty
    double c;

    @DependencyProperty
    double d;

    @DependencyProperty
    double e;

    @DependencyProperty
    double f;

    @DependencyProperty
    double g;

    @DependencyProperty
    double h;

    static List<Row> many(int count) {
        return Stream.generate(Row::new).limit(count).toList();
    }
}
