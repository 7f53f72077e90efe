package dev.propwright.benchmarks;

import dev.propwright.benchmarks.subjects.Closed;
import dev.propwright.benchmarks.subjects.Open;
import javafx.scene.Group;
import javafx.scene.layout.GridPane;
import javax.swing.JLabel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Reads of fields and of attached values. */
public class Reads extends Batch {

    private final Closed[] closed = many(Closed[]::new, Closed::new, subject -> subject.setValue(1));
    private final Open[] open = many(Open[]::new, Open::new, subject -> subject.setValue(1));

    /** Stock components that carry the same value in both ways. */
    @State(Scope.Thread)
    public static class Components {
        final JLabel[] labels = many(JLabel[]::new, JLabel::new, label -> {
            label.putClientProperty("row", 3);
            Closed.setRow(label, 3);
        });
        final Group[] nodes = many(Group[]::new, Group::new, node -> {
            GridPane.setRowIndex(node, 3);
            Closed.setRow(node, 3);
        });
    }

    /** A plain field of the same objects, so that both sides have the same cache misses. */
    @Benchmark
    public void closedField(Blackhole sink) {
        for (Closed each : closed) {
            sink.consume(each.sum);
        }
    }

    @Benchmark
    public void openField(Blackhole sink) {
        for (Open each : open) {
            sink.consume(each.sum);
        }
    }

    @Benchmark
    public void closed(Blackhole sink) {
        for (Closed each : closed) {
            sink.consume(each.getValue());
        }
    }

    @Benchmark
    public void open(Blackhole sink) {
        for (Open each : open) {
            sink.consume(each.getValue());
        }
    }

    @Benchmark
    public void clientProperty(Components components, Blackhole sink) {
        for (JLabel each : components.labels) {
            sink.consume((int) each.getClientProperty("row"));
        }
    }

    @Benchmark
    public void attachedSwing(Components components, Blackhole sink) {
        for (JLabel each : components.labels) {
            sink.consume(Closed.getRow(each));
        }
    }

    @Benchmark
    public void rowIndex(Components components, Blackhole sink) {
        for (Group each : components.nodes) {
            sink.consume((int) GridPane.getRowIndex(each));
        }
    }

    @Benchmark
    public void attachedFx(Components components, Blackhole sink) {
        for (Group each : components.nodes) {
            sink.consume(Closed.getRow(each));
        }
    }
}
