package dev.propwright.benchmarks.subjects;

import dev.propwright.annotations.Affects;
import dev.propwright.annotations.Css;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.OnChanged;
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.property.Property;
import javafx.geometry.Side;
import org.jspecify.annotations.Nullable;

/** Six controls. The first property of each is styleable and lays it out again, and the second has a callback. */
public final class Generated {
    public static final List<Supplier<Subject>> FACTORIES =
            List.of(Dial::new, Meter::new, Badge::new, Pager::new, Toggle::new, Chart::new);

    private Generated() {}

    @DependencyObject(extending = Subject.class)
    static final class Dial extends Generated_DialBase {
        @DependencyProperty(affects = Affects.MEASURE)
        @Css("-fx-size")
        private double angle;

        @DependencyProperty
        private int ticks;

        @DependencyProperty
        private boolean wraps;

        @DependencyProperty
        private @Nullable String unit;

        @OnChanged("ticks")
        private void changed() {
            changes++;
        }

        @Override
        public void write(int n) {
            setAngle(n);
            writeWithCallback(n);
            writePlain(n);
            setUnit(TEXTS[n & 1]);
        }

        @Override
        public void writeWithCallback(int n) {
            setTicks(n);
        }

        @Override
        public void writePlain(int n) {
            setWraps((n & 1) == 0);
        }

        @Override
        public double read() {
            return getAngle() + getTicks() + (isWraps() ? 1 : 0) + (getUnit() == null ? 0 : 1);
        }

        @Override
        public List<Property<?>> properties() {
            return List.of(angleProperty(), ticksProperty(), wrapsProperty(), unitProperty());
        }
    }

    @DependencyObject(extending = Subject.class)
    static final class Meter extends Generated_MeterBase {
        @DependencyProperty(affects = Affects.MEASURE)
        @Css("-fx-size")
        private double level;

        @DependencyProperty
        private boolean peaks;

        @DependencyProperty
        private @Nullable Side side;

        @DependencyProperty
        private double limit;

        @OnChanged("peaks")
        private void changed() {
            changes++;
        }

        @Override
        public void write(int n) {
            setLevel(n);
            writeWithCallback(n);
            writePlain(n);
            setLimit(n);
        }

        @Override
        public void writeWithCallback(int n) {
            setPeaks((n & 1) == 0);
        }

        @Override
        public void writePlain(int n) {
            setSide(SIDES[n & 1]);
        }

        @Override
        public double read() {
            return getLevel() + (isPeaks() ? 1 : 0) + (getSide() == null ? 0 : 1) + getLimit();
        }

        @Override
        public List<Property<?>> properties() {
            return List.of(levelProperty(), peaksProperty(), sideProperty(), limitProperty());
        }
    }

    @DependencyObject(extending = Subject.class)
    static final class Badge extends Generated_BadgeBase {
        @DependencyProperty(affects = Affects.MEASURE)
        @Css("-fx-size")
        private double radius;

        @DependencyProperty
        private @Nullable String text;

        @DependencyProperty
        private int count;

        @DependencyProperty
        private boolean dotted;

        @OnChanged("text")
        private void changed() {
            changes++;
        }

        @Override
        public void write(int n) {
            setRadius(n);
            writeWithCallback(n);
            writePlain(n);
            setDotted((n & 1) == 0);
        }

        @Override
        public void writeWithCallback(int n) {
            setText(TEXTS[n & 1]);
        }

        @Override
        public void writePlain(int n) {
            setCount(n);
        }

        @Override
        public double read() {
            return getRadius() + (getText() == null ? 0 : 1) + getCount() + (isDotted() ? 1 : 0);
        }

        @Override
        public List<Property<?>> properties() {
            return List.of(radiusProperty(), textProperty(), countProperty(), dottedProperty());
        }
    }

    @DependencyObject(extending = Subject.class)
    static final class Pager extends Generated_PagerBase {
        @DependencyProperty(affects = Affects.MEASURE)
        @Css("-fx-size")
        private double gap;

        @DependencyProperty
        private int page;

        @DependencyProperty
        private long total;

        @DependencyProperty
        private @Nullable Side bar;

        @OnChanged("page")
        private void changed() {
            changes++;
        }

        @Override
        public void write(int n) {
            setGap(n);
            writeWithCallback(n);
            writePlain(n);
            setBar(SIDES[n & 1]);
        }

        @Override
        public void writeWithCallback(int n) {
            setPage(n);
        }

        @Override
        public void writePlain(int n) {
            setTotal(n);
        }

        @Override
        public double read() {
            return getGap() + getPage() + getTotal() + (getBar() == null ? 0 : 1);
        }

        @Override
        public List<Property<?>> properties() {
            return List.of(gapProperty(), pageProperty(), totalProperty(), barProperty());
        }
    }

    @DependencyObject(extending = Subject.class)
    static final class Toggle extends Generated_ToggleBase {
        @DependencyProperty(affects = Affects.MEASURE)
        @Css("-fx-size")
        private double track;

        @DependencyProperty
        private boolean on;

        @DependencyProperty
        private @Nullable String label;

        @DependencyProperty
        private float thumb;

        @OnChanged("on")
        private void changed() {
            changes++;
        }

        @Override
        public void write(int n) {
            setTrack(n);
            writeWithCallback(n);
            writePlain(n);
            setThumb(n % 1000);
        }

        @Override
        public void writeWithCallback(int n) {
            setOn((n & 1) == 0);
        }

        @Override
        public void writePlain(int n) {
            setLabel(TEXTS[n & 1]);
        }

        @Override
        public double read() {
            return getTrack() + (isOn() ? 1 : 0) + (getLabel() == null ? 0 : 1) + getThumb();
        }

        @Override
        public List<Property<?>> properties() {
            return List.of(trackProperty(), onProperty(), labelProperty(), thumbProperty());
        }
    }

    @DependencyObject(extending = Subject.class)
    static final class Chart extends Generated_ChartBase {
        @DependencyProperty(affects = Affects.MEASURE)
        @Css("-fx-size")
        private double zoom;

        @DependencyProperty
        private @Nullable Side legend;

        @DependencyProperty
        private double offset;

        @DependencyProperty
        private int series;

        @OnChanged("legend")
        private void changed() {
            changes++;
        }

        @Override
        public void write(int n) {
            setZoom(n);
            writeWithCallback(n);
            writePlain(n);
            setSeries(n);
        }

        @Override
        public void writeWithCallback(int n) {
            setLegend(SIDES[n & 1]);
        }

        @Override
        public void writePlain(int n) {
            setOffset(n);
        }

        @Override
        public double read() {
            return getZoom() + (getLegend() == null ? 0 : 1) + getOffset() + getSeries();
        }

        @Override
        public List<Property<?>> properties() {
            return List.of(zoomProperty(), legendProperty(), offsetProperty(), seriesProperty());
        }
    }
}
