package dev.propwright.benchmarks.subjects;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.FloatProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.LongProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleFloatProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleLongProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.css.CssMetaData;
import javafx.css.SimpleStyleableDoubleProperty;
import javafx.css.Styleable;
import javafx.css.StyleableDoubleProperty;
import javafx.css.StyleableProperty;
import javafx.css.converter.SizeConverter;
import javafx.geometry.Side;
import javafx.scene.control.Control;

/** The same six controls, with JavaFX's own properties made eagerly, as most libraries make them. */
public final class HandWritten {
    public static final List<Supplier<Subject>> FACTORIES =
            List.of(Dial::new, Meter::new, Badge::new, Pager::new, Toggle::new, Chart::new);

    private HandWritten() {}

    private static List<CssMetaData<? extends Styleable, ?>> with(CssMetaData<? extends Styleable, ?> own) {
        List<CssMetaData<? extends Styleable, ?>> all = new ArrayList<>(Control.getClassCssMetaData());
        all.add(own);
        return List.copyOf(all);
    }

    static final class Dial extends Subject {
        private static final CssMetaData<Dial, Number> SIZE =
                new CssMetaData<>("-fx-size", SizeConverter.getInstance(), 0) {
                    @Override
                    public boolean isSettable(Dial control) {
                        return !control.angle.isBound();
                    }

                    @Override
                    public StyleableProperty<Number> getStyleableProperty(Dial control) {
                        return control.angle;
                    }
                };
        private static final List<CssMetaData<? extends Styleable, ?>> STYLES = with(SIZE);

        private final StyleableDoubleProperty angle = new SimpleStyleableDoubleProperty(SIZE, this, "angle") {
            @Override
            protected void invalidated() {
                get();
                requestLayout();
            }
        };
        private final IntegerProperty ticks = new SimpleIntegerProperty(this, "ticks") {
            @Override
            protected void invalidated() {
                get();
                changes++;
            }
        };
        private final BooleanProperty wraps = new SimpleBooleanProperty(this, "wraps");
        private final StringProperty unit = new SimpleStringProperty(this, "unit");

        @Override
        public List<CssMetaData<? extends Styleable, ?>> getControlCssMetaData() {
            return STYLES;
        }

        @Override
        public void write(int n) {
            angle.set(n);
            writeWithCallback(n);
            writePlain(n);
            unit.set(TEXTS[n & 1]);
        }

        @Override
        public void writeWithCallback(int n) {
            ticks.set(n);
        }

        @Override
        public void writePlain(int n) {
            wraps.set((n & 1) == 0);
        }

        @Override
        public double read() {
            return angle.get() + ticks.get() + (wraps.get() ? 1 : 0) + (unit.get() == null ? 0 : 1);
        }

        @Override
        public List<Property<?>> properties() {
            return List.of(angle, ticks, wraps, unit);
        }
    }

    static final class Meter extends Subject {
        private static final CssMetaData<Meter, Number> SIZE =
                new CssMetaData<>("-fx-size", SizeConverter.getInstance(), 0) {
                    @Override
                    public boolean isSettable(Meter control) {
                        return !control.level.isBound();
                    }

                    @Override
                    public StyleableProperty<Number> getStyleableProperty(Meter control) {
                        return control.level;
                    }
                };
        private static final List<CssMetaData<? extends Styleable, ?>> STYLES = with(SIZE);

        private final StyleableDoubleProperty level = new SimpleStyleableDoubleProperty(SIZE, this, "level") {
            @Override
            protected void invalidated() {
                get();
                requestLayout();
            }
        };
        private final BooleanProperty peaks = new SimpleBooleanProperty(this, "peaks") {
            @Override
            protected void invalidated() {
                get();
                changes++;
            }
        };
        private final ObjectProperty<Side> side = new SimpleObjectProperty<>(this, "side");
        private final DoubleProperty limit = new SimpleDoubleProperty(this, "limit");

        @Override
        public List<CssMetaData<? extends Styleable, ?>> getControlCssMetaData() {
            return STYLES;
        }

        @Override
        public void write(int n) {
            level.set(n);
            writeWithCallback(n);
            writePlain(n);
            limit.set(n);
        }

        @Override
        public void writeWithCallback(int n) {
            peaks.set((n & 1) == 0);
        }

        @Override
        public void writePlain(int n) {
            side.set(SIDES[n & 1]);
        }

        @Override
        public double read() {
            return level.get() + (peaks.get() ? 1 : 0) + (side.get() == null ? 0 : 1) + limit.get();
        }

        @Override
        public List<Property<?>> properties() {
            return List.of(level, peaks, side, limit);
        }
    }

    static final class Badge extends Subject {
        private static final CssMetaData<Badge, Number> SIZE =
                new CssMetaData<>("-fx-size", SizeConverter.getInstance(), 0) {
                    @Override
                    public boolean isSettable(Badge control) {
                        return !control.radius.isBound();
                    }

                    @Override
                    public StyleableProperty<Number> getStyleableProperty(Badge control) {
                        return control.radius;
                    }
                };
        private static final List<CssMetaData<? extends Styleable, ?>> STYLES = with(SIZE);

        private final StyleableDoubleProperty radius = new SimpleStyleableDoubleProperty(SIZE, this, "radius") {
            @Override
            protected void invalidated() {
                get();
                requestLayout();
            }
        };
        private final StringProperty text = new SimpleStringProperty(this, "text") {
            @Override
            protected void invalidated() {
                get();
                changes++;
            }
        };
        private final IntegerProperty count = new SimpleIntegerProperty(this, "count");
        private final BooleanProperty dotted = new SimpleBooleanProperty(this, "dotted");

        @Override
        public List<CssMetaData<? extends Styleable, ?>> getControlCssMetaData() {
            return STYLES;
        }

        @Override
        public void write(int n) {
            radius.set(n);
            writeWithCallback(n);
            writePlain(n);
            dotted.set((n & 1) == 0);
        }

        @Override
        public void writeWithCallback(int n) {
            text.set(TEXTS[n & 1]);
        }

        @Override
        public void writePlain(int n) {
            count.set(n);
        }

        @Override
        public double read() {
            return radius.get() + (text.get() == null ? 0 : 1) + count.get() + (dotted.get() ? 1 : 0);
        }

        @Override
        public List<Property<?>> properties() {
            return List.of(radius, text, count, dotted);
        }
    }

    static final class Pager extends Subject {
        private static final CssMetaData<Pager, Number> SIZE =
                new CssMetaData<>("-fx-size", SizeConverter.getInstance(), 0) {
                    @Override
                    public boolean isSettable(Pager control) {
                        return !control.gap.isBound();
                    }

                    @Override
                    public StyleableProperty<Number> getStyleableProperty(Pager control) {
                        return control.gap;
                    }
                };
        private static final List<CssMetaData<? extends Styleable, ?>> STYLES = with(SIZE);

        private final StyleableDoubleProperty gap = new SimpleStyleableDoubleProperty(SIZE, this, "gap") {
            @Override
            protected void invalidated() {
                get();
                requestLayout();
            }
        };
        private final IntegerProperty page = new SimpleIntegerProperty(this, "page") {
            @Override
            protected void invalidated() {
                get();
                changes++;
            }
        };
        private final LongProperty total = new SimpleLongProperty(this, "total");
        private final ObjectProperty<Side> bar = new SimpleObjectProperty<>(this, "bar");

        @Override
        public List<CssMetaData<? extends Styleable, ?>> getControlCssMetaData() {
            return STYLES;
        }

        @Override
        public void write(int n) {
            gap.set(n);
            writeWithCallback(n);
            writePlain(n);
            bar.set(SIDES[n & 1]);
        }

        @Override
        public void writeWithCallback(int n) {
            page.set(n);
        }

        @Override
        public void writePlain(int n) {
            total.set(n);
        }

        @Override
        public double read() {
            return gap.get() + page.get() + total.get() + (bar.get() == null ? 0 : 1);
        }

        @Override
        public List<Property<?>> properties() {
            return List.of(gap, page, total, bar);
        }
    }

    static final class Toggle extends Subject {
        private static final CssMetaData<Toggle, Number> SIZE =
                new CssMetaData<>("-fx-size", SizeConverter.getInstance(), 0) {
                    @Override
                    public boolean isSettable(Toggle control) {
                        return !control.track.isBound();
                    }

                    @Override
                    public StyleableProperty<Number> getStyleableProperty(Toggle control) {
                        return control.track;
                    }
                };
        private static final List<CssMetaData<? extends Styleable, ?>> STYLES = with(SIZE);

        private final StyleableDoubleProperty track = new SimpleStyleableDoubleProperty(SIZE, this, "track") {
            @Override
            protected void invalidated() {
                get();
                requestLayout();
            }
        };
        private final BooleanProperty on = new SimpleBooleanProperty(this, "on") {
            @Override
            protected void invalidated() {
                get();
                changes++;
            }
        };
        private final StringProperty label = new SimpleStringProperty(this, "label");
        private final FloatProperty thumb = new SimpleFloatProperty(this, "thumb");

        @Override
        public List<CssMetaData<? extends Styleable, ?>> getControlCssMetaData() {
            return STYLES;
        }

        @Override
        public void write(int n) {
            track.set(n);
            writeWithCallback(n);
            writePlain(n);
            thumb.set(n % 1000);
        }

        @Override
        public void writeWithCallback(int n) {
            on.set((n & 1) == 0);
        }

        @Override
        public void writePlain(int n) {
            label.set(TEXTS[n & 1]);
        }

        @Override
        public double read() {
            return track.get() + (on.get() ? 1 : 0) + (label.get() == null ? 0 : 1) + thumb.get();
        }

        @Override
        public List<Property<?>> properties() {
            return List.of(track, on, label, thumb);
        }
    }

    static final class Chart extends Subject {
        private static final CssMetaData<Chart, Number> SIZE =
                new CssMetaData<>("-fx-size", SizeConverter.getInstance(), 0) {
                    @Override
                    public boolean isSettable(Chart control) {
                        return !control.zoom.isBound();
                    }

                    @Override
                    public StyleableProperty<Number> getStyleableProperty(Chart control) {
                        return control.zoom;
                    }
                };
        private static final List<CssMetaData<? extends Styleable, ?>> STYLES = with(SIZE);

        private final StyleableDoubleProperty zoom = new SimpleStyleableDoubleProperty(SIZE, this, "zoom") {
            @Override
            protected void invalidated() {
                get();
                requestLayout();
            }
        };
        private final ObjectProperty<Side> legend = new SimpleObjectProperty<>(this, "legend") {
            @Override
            protected void invalidated() {
                get();
                changes++;
            }
        };
        private final DoubleProperty offset = new SimpleDoubleProperty(this, "offset");
        private final IntegerProperty series = new SimpleIntegerProperty(this, "series");

        @Override
        public List<CssMetaData<? extends Styleable, ?>> getControlCssMetaData() {
            return STYLES;
        }

        @Override
        public void write(int n) {
            zoom.set(n);
            writeWithCallback(n);
            writePlain(n);
            series.set(n);
        }

        @Override
        public void writeWithCallback(int n) {
            legend.set(SIDES[n & 1]);
        }

        @Override
        public void writePlain(int n) {
            offset.set(n);
        }

        @Override
        public double read() {
            return zoom.get() + (legend.get() == null ? 0 : 1) + offset.get() + series.get();
        }

        @Override
        public List<Property<?>> properties() {
            return List.of(zoom, legend, offset, series);
        }
    }
}
