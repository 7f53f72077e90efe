package dev.propwright.benchmarks.subjects;

import dev.propwright.BindingMode;
import dev.propwright.annotations.Coerce;
import dev.propwright.annotations.ComputedProperty;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.Flavor;
import java.util.List;
import java.util.function.Supplier;

/** Six models with generated properties. */
public final class GeneratedModels {
    public static final List<Supplier<Model>> FACTORIES =
            List.of(Box::new, Order::new, Trip::new, Tank::new, Loan::new, Lens::new);

    private GeneratedModels() {}

    @DependencyObject(extending = Model.class, flavor = Flavor.JAVAFX)
    static final class Box extends GeneratedModels_BoxBase {
        @DependencyProperty
        private double width;

        @DependencyProperty
        private double height = 2;

        @DependencyProperty
        private double depth;

        @DependencyProperty
        private double shared;

        @ComputedProperty(dependsOn = {"width", "height"})
        private double computeArea() {
            return width * height;
        }

        @Coerce("depth")
        private double clamp(double requestedValue) {
            return Math.max(0, Math.min(requestedValue, LIMIT));
        }

        @Override
        public void listen(Model partner) {
            AREA_PROPERTY.listen(this, (target, oldValue, newValue) -> target.sum += newValue);
            DEPTH_PROPERTY.listen(this, (target, oldValue, newValue) -> target.sum -= newValue);
            SHARED_PROPERTY.of(this).bind(SHARED_PROPERTY.of((Box) partner), BindingMode.TWO_WAY);
            SHARED_PROPERTY.listen(this, (target, oldValue, newValue) -> target.sum += 2 * newValue);
        }

        @Override
        public void writeDependency(double value) {
            setWidth(value);
        }

        @Override
        public void writeClamped(double value) {
            setDepth(value);
        }

        @Override
        public void writeShared(double value) {
            setShared(value);
        }
    }

    @DependencyObject(extending = Model.class, flavor = Flavor.JAVAFX)
    static final class Order extends GeneratedModels_OrderBase {
        @DependencyProperty
        private double price;

        @DependencyProperty
        private double quantity = 2;

        @DependencyProperty
        private double discount;

        @DependencyProperty
        private double shared;

        @ComputedProperty(dependsOn = {"price", "quantity"})
        private double computeTotal() {
            return price * quantity;
        }

        @Coerce("discount")
        private double clamp(double requestedValue) {
            return Math.max(0, Math.min(requestedValue, LIMIT));
        }

        @Override
        public void listen(Model partner) {
            TOTAL_PROPERTY.listen(this, (target, oldValue, newValue) -> target.sum += newValue);
            DISCOUNT_PROPERTY.listen(this, (target, oldValue, newValue) -> target.sum -= newValue);
            SHARED_PROPERTY.of(this).bind(SHARED_PROPERTY.of((Order) partner), BindingMode.TWO_WAY);
            SHARED_PROPERTY.listen(this, (target, oldValue, newValue) -> target.sum += 2 * newValue);
        }

        @Override
        public void writeDependency(double value) {
            setPrice(value);
        }

        @Override
        public void writeClamped(double value) {
            setDiscount(value);
        }

        @Override
        public void writeShared(double value) {
            setShared(value);
        }
    }

    @DependencyObject(extending = Model.class, flavor = Flavor.JAVAFX)
    static final class Trip extends GeneratedModels_TripBase {
        @DependencyProperty
        private double speed;

        @DependencyProperty
        private double hours = 2;

        @DependencyProperty
        private double fuel;

        @DependencyProperty
        private double shared;

        @ComputedProperty(dependsOn = {"speed", "hours"})
        private double computeDistance() {
            return speed * hours;
        }

        @Coerce("fuel")
        private double clamp(double requestedValue) {
            return Math.max(0, Math.min(requestedValue, LIMIT));
        }

        @Override
        public void listen(Model partner) {
            DISTANCE_PROPERTY.listen(this, (target, oldValue, newValue) -> target.sum += newValue);
            FUEL_PROPERTY.listen(this, (target, oldValue, newValue) -> target.sum -= newValue);
            SHARED_PROPERTY.of(this).bind(SHARED_PROPERTY.of((Trip) partner), BindingMode.TWO_WAY);
            SHARED_PROPERTY.listen(this, (target, oldValue, newValue) -> target.sum += 2 * newValue);
        }

        @Override
        public void writeDependency(double value) {
            setSpeed(value);
        }

        @Override
        public void writeClamped(double value) {
            setFuel(value);
        }

        @Override
        public void writeShared(double value) {
            setShared(value);
        }
    }

    @DependencyObject(extending = Model.class, flavor = Flavor.JAVAFX)
    static final class Tank extends GeneratedModels_TankBase {
        @DependencyProperty
        private double level;

        @DependencyProperty
        private double section = 2;

        @DependencyProperty
        private double inflow;

        @DependencyProperty
        private double shared;

        @ComputedProperty(dependsOn = {"level", "section"})
        private double computeVolume() {
            return level * section;
        }

        @Coerce("inflow")
        private double clamp(double requestedValue) {
            return Math.max(0, Math.min(requestedValue, LIMIT));
        }

        @Override
        public void listen(Model partner) {
            VOLUME_PROPERTY.listen(this, (target, oldValue, newValue) -> target.sum += newValue);
            INFLOW_PROPERTY.listen(this, (target, oldValue, newValue) -> target.sum -= newValue);
            SHARED_PROPERTY.of(this).bind(SHARED_PROPERTY.of((Tank) partner), BindingMode.TWO_WAY);
            SHARED_PROPERTY.listen(this, (target, oldValue, newValue) -> target.sum += 2 * newValue);
        }

        @Override
        public void writeDependency(double value) {
            setLevel(value);
        }

        @Override
        public void writeClamped(double value) {
            setInflow(value);
        }

        @Override
        public void writeShared(double value) {
            setShared(value);
        }
    }

    @DependencyObject(extending = Model.class, flavor = Flavor.JAVAFX)
    static final class Loan extends GeneratedModels_LoanBase {
        @DependencyProperty
        private double principal;

        @DependencyProperty
        private double rate = 2;

        @DependencyProperty
        private double term;

        @DependencyProperty
        private double shared;

        @ComputedProperty(dependsOn = {"principal", "rate"})
        private double computeInterest() {
            return principal * rate;
        }

        @Coerce("term")
        private double clamp(double requestedValue) {
            return Math.max(0, Math.min(requestedValue, LIMIT));
        }

        @Override
        public void listen(Model partner) {
            INTEREST_PROPERTY.listen(this, (target, oldValue, newValue) -> target.sum += newValue);
            TERM_PROPERTY.listen(this, (target, oldValue, newValue) -> target.sum -= newValue);
            SHARED_PROPERTY.of(this).bind(SHARED_PROPERTY.of((Loan) partner), BindingMode.TWO_WAY);
            SHARED_PROPERTY.listen(this, (target, oldValue, newValue) -> target.sum += 2 * newValue);
        }

        @Override
        public void writeDependency(double value) {
            setPrincipal(value);
        }

        @Override
        public void writeClamped(double value) {
            setTerm(value);
        }

        @Override
        public void writeShared(double value) {
            setShared(value);
        }
    }

    @DependencyObject(extending = Model.class, flavor = Flavor.JAVAFX)
    static final class Lens extends GeneratedModels_LensBase {
        @DependencyProperty
        private double aperture;

        @DependencyProperty
        private double exposure = 2;

        @DependencyProperty
        private double zoom;

        @DependencyProperty
        private double shared;

        @ComputedProperty(dependsOn = {"aperture", "exposure"})
        private double computeLight() {
            return aperture * exposure;
        }

        @Coerce("zoom")
        private double clamp(double requestedValue) {
            return Math.max(0, Math.min(requestedValue, LIMIT));
        }

        @Override
        public void listen(Model partner) {
            LIGHT_PROPERTY.listen(this, (target, oldValue, newValue) -> target.sum += newValue);
            ZOOM_PROPERTY.listen(this, (target, oldValue, newValue) -> target.sum -= newValue);
            SHARED_PROPERTY.of(this).bind(SHARED_PROPERTY.of((Lens) partner), BindingMode.TWO_WAY);
            SHARED_PROPERTY.listen(this, (target, oldValue, newValue) -> target.sum += 2 * newValue);
        }

        @Override
        public void writeDependency(double value) {
            setAperture(value);
        }

        @Override
        public void writeClamped(double value) {
            setZoom(value);
        }

        @Override
        public void writeShared(double value) {
            setShared(value);
        }
    }
}
