package dev.propwright.benchmarks;

import dev.propwright.FrameClock;
import dev.propwright.PropertyTransition;
import dev.propwright.Registration;
import dev.propwright.annotations.Affects;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JComponent;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One frame for 1,000 Swing components whose property repaints them. The peer is a timer's action that calls the setters. */
@State(Scope.Thread)
public class Frames implements FrameClock {
    private static final Duration LENGTH = Duration.ofDays(1);

    private final List<Needle> needles =
            Stream.generate(Needle::new).limit(1000).toList();
    private final List<Needle> gliding =
            Stream.generate(Needle::new).limit(1000).toList();
    private final List<Runnable> frames = new ArrayList<>();
    private long now;

    @DependencyObject(extending = JComponent.class)
    @SuppressWarnings("serial")
    static class Needle extends Frames_NeedleBase {
        @DependencyProperty(affects = Affects.RENDER)
        double angle;
    }

    @Override
    public long nanoTime() {
        return now;
    }

    @Override
    public Registration onFrame(Runnable frame) {
        frames.add(frame);
        return () -> frames.remove(frame);
    }

    @Setup
    public void start() {
        for (Needle needle : gliding) {
            PropertyTransition.of(Needle.ANGLE_PROPERTY, LENGTH).clock(this).applyTo(needle);
            needle.setAngle(90);
        }
    }

    @Benchmark
    public void generated() {
        now += 1_000_000;
        frames.forEach(Runnable::run);
    }

    @Benchmark
    public void handWritten() {
        now += 1_000_000;
        double t = now / (double) LENGTH.toNanos();
        for (Needle needle : needles) {
            needle.setAngle(90 * t * t * (3 - 2 * t));
        }
    }
}
