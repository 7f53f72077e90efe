package dev.propwright.benchmarks.subjects;

import java.util.List;
import javafx.beans.property.Property;
import javafx.geometry.Side;
import javafx.scene.control.Control;
import javafx.scene.control.SkinBase;

/** A control with four properties, as an application uses it. */
public abstract class Subject extends Control {
    static final String[] TEXTS = {"even", "odd"};
    static final Side[] SIDES = {Side.TOP, Side.LEFT};

    public int changes;

    /** Sets each property. Going from one number to the next changes them all. */
    public abstract void write(int n);

    /** Sets the second property, which has a callback. */
    public abstract void writeWithCallback(int n);

    /** Sets the third property, which has neither a callback nor a flag. */
    public abstract void writePlain(int n);

    public abstract double read();

    public abstract List<Property<?>> properties();

    /** Installs a skin that listens to every property. */
    public final void installSkin() {
        setSkin(new SkinBase<>(this) {});
        List<Property<?>> all = properties();
        all.get(0).addListener((property, oldValue, newValue) -> changes++);
        all.get(1).addListener((property, oldValue, newValue) -> changes += 2);
        all.get(2).addListener((property, oldValue, newValue) -> changes += newValue == null ? 0 : 3);
        all.get(3).addListener((property, oldValue, newValue) -> changes += oldValue == null ? 0 : 4);
    }
}
