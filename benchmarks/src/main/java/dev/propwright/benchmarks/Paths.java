package dev.propwright.benchmarks;

import dev.propwright.annotations.ComputedProperty;
import dev.propwright.annotations.DependencyProperty;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A computed value that depends on each element of a list. Its own computation takes no time. */
@State(Scope.Thread)
public class Paths {
    @Param({"100", "100000"})
    public int size;

    private final Sheet sheet = new Sheet();
    private List<Row> spare = List.of();
    private int next;

    static class Sheet extends Paths_SheetBase {
        @DependencyProperty
        List<Row> rows = List.of();

        @ComputedProperty(dependsOn = "rows.a")
        double computeFirst() {
            return rows.isEmpty() ? 0 : rows.get(0).getA();
        }
    }

    @Setup
    public void build() {
        sheet.setRows(Row.many(size));
        spare = Row.many(size);
        Sheet.FIRST_PROPERTY.listen(sheet, (changed, old, now) -> next++);
    }

    @Benchmark
    public void changeElement() {
        sheet.getRows().get(0).setA(++next);
    }

    @Benchmark
    public void replaceList() {
        List<Row> shown = sheet.getRows();
        sheet.setRows(spare);
        spare = shown;
    }
}
