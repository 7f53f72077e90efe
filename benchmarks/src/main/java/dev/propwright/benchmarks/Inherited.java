package dev.propwright.benchmarks;

import dev.propwright.benchmarks.subjects.Closed;
import java.awt.Component;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JComponent;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.BenchmarkParams;

/** One change over a tree of Swing panels, ten children to a parent. */
@State(Scope.Thread)
@Fork(jvmArgsAppend = "-Xmn" + Inherited.YOUNG_MEGABYTES + "m")
public class Inherited {
    static final int YOUNG_MEGABYTES = 32;

    @Param({"10000", "100000"})
    public int nodes;

    public byte[] garbage = {};

    private final Themed root = new Themed();
    private int next;

    /** A component of one's own, which can have a field for the value. */
    static final class Themed extends JComponent {
        int scale;
    }

    @Setup
    public void build(BenchmarkParams run) {
        List<Themed> all = new ArrayList<>(List.of(root));
        for (int i = 1; i < nodes; i++) {
            all.add(new Themed());
            all.get((i - 1) / 10).add(all.get(i));
        }
        String name = run.getBenchmark();
        age(
                name.endsWith("generated")
                        ? this::generated
                        : name.endsWith("byField") ? this::byField : this::byClientProperty);
    }

    /**
     * Puts the tree through young collections, with a walk before each, as in an application that has run for a while. G1
     * tunes its handling of writes to old objects only then, so the walk that allocates least would otherwise run untuned.
     */
    private void age(Runnable walk) {
        for (int collection = 0; collection < 80; collection++) {
            walk.run();
            for (int kilobytes = 0; kilobytes < YOUNG_MEGABYTES * 1024; kilobytes++) {
                garbage = new byte[1024];
            }
        }
    }

    @Benchmark
    public void generated() {
        Closed.setScale(root, ++next);
    }

    @Benchmark
    public void byField() {
        walk(root, ++next);
    }

    /** What a hand-written theme over stock components has to do. */
    @Benchmark
    public void byClientProperty() {
        walkStock(root, ++next);
    }

    private static void walk(Themed node, int scale) {
        node.scale = scale;
        for (Component child : node.getComponents()) {
            walk((Themed) child, scale);
        }
    }

    private static void walkStock(JComponent node, Integer scale) {
        node.putClientProperty("scale", scale);
        for (Component child : node.getComponents()) {
            walkStock((JComponent) child, scale);
        }
    }
}
