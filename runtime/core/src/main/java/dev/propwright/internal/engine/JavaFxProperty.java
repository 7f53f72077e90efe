package dev.propwright.internal.engine;

/** The object that {@code xProperty()} returns, as the engine sees it. It stores no value. */
public interface JavaFxProperty {
    /** Notifies JavaFX's listeners that the value has changed, or for a computed property may have. */
    void notifyListeners();

    /** Called before JavaFX's {@code bind} binds the property. */
    default void prepareBind() {}

    /** Called when a collection has been read. */
    default void onContentRead() {}

    /** Called when a local value replaces the value of a style sheet or a CSS transition. */
    default void onLocalValueWritten() {}
}
