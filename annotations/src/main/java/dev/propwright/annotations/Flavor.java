package dev.propwright.annotations;

/** The conventions that generated members follow. */
public enum Flavor {
    /**
     * Chooses {@link #SWING} for a Swing or AWT component, and {@link #JAVAFX} for a JavaFX node or other {@code
     * Styleable}. Any other class takes the flavor of its nearest Propwright superclass, or {@link #PLAIN} if it has
     * none.
     */
    AUTO,
    /** Generates only keys, getters and setters. */
    PLAIN,
    /**
     * Setters fire {@code PropertyChangeEvent}s. The methods that add and remove listeners are generated too, unless
     * the class inherits them.
     */
    BEANS,
    /** Setters fire {@code PropertyChangeEvent}s on a Swing or AWT component. */
    SWING,
    /** Each property also gets an {@code xProperty()} method that returns a JavaFX property. */
    JAVAFX
}
