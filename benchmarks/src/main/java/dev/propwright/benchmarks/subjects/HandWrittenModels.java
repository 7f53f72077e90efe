package dev.propwright.benchmarks.subjects;

import java.util.List;
import java.util.function.Supplier;
import javafx.beans.binding.DoubleBinding;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;

/** The same six models in JavaFX's idiom. */
public final class HandWrittenModels {
    public static final List<Supplier<Model>> FACTORIES =
            List.of(Box::new, Order::new, Trip::new, Tank::new, Loan::new, Lens::new);

    private HandWrittenModels() {}

    static final class Box extends Model {
        private final DoubleProperty width = new SimpleDoubleProperty(this, "width");
        private final DoubleProperty height = new SimpleDoubleProperty(this, "height", 2);
        private final DoubleProperty shared = new SimpleDoubleProperty(this, "shared");
        private final DoubleBinding area = width.multiply(height);
        private final DoubleProperty depth = new SimpleDoubleProperty(this, "depth") {
            @Override
            protected void invalidated() {
                set(Math.max(0, Math.min(get(), LIMIT)));
            }
        };

        @Override
        public void listen(Model partner) {
            area.addListener((property, oldValue, newValue) -> sum += newValue.doubleValue());
            depth.addListener((property, oldValue, newValue) -> sum -= newValue.doubleValue());
            shared.bindBidirectional(((Box) partner).shared);
            shared.addListener((property, oldValue, newValue) -> sum += 2 * newValue.doubleValue());
        }

        @Override
        public void writeDependency(double value) {
            width.set(value);
        }

        @Override
        public void writeClamped(double value) {
            depth.set(value);
        }

        @Override
        public void writeShared(double value) {
            shared.set(value);
        }
    }

    static final class Order extends Model {
        private final DoubleProperty price = new SimpleDoubleProperty(this, "price");
        private final DoubleProperty quantity = new SimpleDoubleProperty(this, "quantity", 2);
        private final DoubleProperty shared = new SimpleDoubleProperty(this, "shared");
        private final DoubleBinding total = price.multiply(quantity);
        private final DoubleProperty discount = new SimpleDoubleProperty(this, "discount") {
            @Override
            protected void invalidated() {
                set(Math.max(0, Math.min(get(), LIMIT)));
            }
        };

        @Override
        public void listen(Model partner) {
            total.addListener((property, oldValue, newValue) -> sum += newValue.doubleValue());
            discount.addListener((property, oldValue, newValue) -> sum -= newValue.doubleValue());
            shared.bindBidirectional(((Order) partner).shared);
            shared.addListener((property, oldValue, newValue) -> sum += 2 * newValue.doubleValue());
        }

        @Override
        public void writeDependency(double value) {
            price.set(value);
        }

        @Override
        public void writeClamped(double value) {
            discount.set(value);
        }

        @Override
        public void writeShared(double value) {
            shared.set(value);
        }
    }

    static final class Trip extends Model {
        private final DoubleProperty speed = new SimpleDoubleProperty(this, "speed");
        private final DoubleProperty hours = new SimpleDoubleProperty(this, "hours", 2);
        private final DoubleProperty shared = new SimpleDoubleProperty(this, "shared");
        private final DoubleBinding distance = speed.multiply(hours);
        private final DoubleProperty fuel = new SimpleDoubleProperty(this, "fuel") {
            @Override
            protected void invalidated() {
                set(Math.max(0, Math.min(get(), LIMIT)));
            }
        };

        @Override
        public void listen(Model partner) {
            distance.addListener((property, oldValue, newValue) -> sum += newValue.doubleValue());
            fuel.addListener((property, oldValue, newValue) -> sum -= newValue.doubleValue());
            shared.bindBidirectional(((Trip) partner).shared);
            shared.addListener((property, oldValue, newValue) -> sum += 2 * newValue.doubleValue());
        }

        @Override
        public void writeDependency(double value) {
            speed.set(value);
        }

        @Override
        public void writeClamped(double value) {
            fuel.set(value);
        }

        @Override
        public void writeShared(double value) {
            shared.set(value);
        }
    }

    static final class Tank extends Model {
        private final DoubleProperty level = new SimpleDoubleProperty(this, "level");
        private final DoubleProperty section = new SimpleDoubleProperty(this, "section", 2);
        private final DoubleProperty shared = new SimpleDoubleProperty(this, "shared");
        private final DoubleBinding volume = level.multiply(section);
        private final DoubleProperty inflow = new SimpleDoubleProperty(this, "inflow") {
            @Override
            protected void invalidated() {
                set(Math.max(0, Math.min(get(), LIMIT)));
            }
        };

        @Override
        public void listen(Model partner) {
            volume.addListener((property, oldValue, newValue) -> sum += newValue.doubleValue());
            inflow.addListener((property, oldValue, newValue) -> sum -= newValue.doubleValue());
            shared.bindBidirectional(((Tank) partner).shared);
            shared.addListener((property, oldValue, newValue) -> sum += 2 * newValue.doubleValue());
        }

        @Override
        public void writeDependency(double value) {
            level.set(value);
        }

        @Override
        public void writeClamped(double value) {
            inflow.set(value);
        }

        @Override
        public void writeShared(double value) {
            shared.set(value);
        }
    }

    static final class Loan extends Model {
        private final DoubleProperty principal = new SimpleDoubleProperty(this, "principal");
        private final DoubleProperty rate = new SimpleDoubleProperty(this, "rate", 2);
        private final DoubleProperty shared = new SimpleDoubleProperty(this, "shared");
        private final DoubleBinding interest = principal.multiply(rate);
        private final DoubleProperty term = new SimpleDoubleProperty(this, "term") {
            @Override
            protected void invalidated() {
                set(Math.max(0, Math.min(get(), LIMIT)));
            }
        };

        @Override
        public void listen(Model partner) {
            interest.addListener((property, oldValue, newValue) -> sum += newValue.doubleValue());
            term.addListener((property, oldValue, newValue) -> sum -= newValue.doubleValue());
            shared.bindBidirectional(((Loan) partner).shared);
            shared.addListener((property, oldValue, newValue) -> sum += 2 * newValue.doubleValue());
        }

        @Override
        public void writeDependency(double value) {
            principal.set(value);
        }

        @Override
        public void writeClamped(double value) {
            term.set(value);
        }

        @Override
        public void writeShared(double value) {
            shared.set(value);
        }
    }

    static final class Lens extends Model {
        private final DoubleProperty aperture = new SimpleDoubleProperty(this, "aperture");
        private final DoubleProperty exposure = new SimpleDoubleProperty(this, "exposure", 2);
        private final DoubleProperty shared = new SimpleDoubleProperty(this, "shared");
        private final DoubleBinding light = aperture.multiply(exposure);
        private final DoubleProperty zoom = new SimpleDoubleProperty(this, "zoom") {
            @Override
            protected void invalidated() {
                set(Math.max(0, Math.min(get(), LIMIT)));
            }
        };

        @Override
        public void listen(Model partner) {
            light.addListener((property, oldValue, newValue) -> sum += newValue.doubleValue());
            zoom.addListener((property, oldValue, newValue) -> sum -= newValue.doubleValue());
            shared.bindBidirectional(((Lens) partner).shared);
            shared.addListener((property, oldValue, newValue) -> sum += 2 * newValue.doubleValue());
        }

        @Override
        public void writeDependency(double value) {
            aperture.set(value);
        }

        @Override
        public void writeClamped(double value) {
            zoom.set(value);
        }

        @Override
        public void writeShared(double value) {
            shared.set(value);
        }
    }
}
