package dev.propwright.internal.binding;

/** All that a component reports to its binding. {@link RefTarget} holds the rules for what follows from each. */
public interface EditListener {
    /** Something has been typed or chosen that is not confirmed yet. */
    void waiting();

    /** The user, or the program in the user's place, has entered a value. */
    void entered();

    /**
     * The component has changed by itself, or has got a new range, new items or a new model.
     *
     * @param mayBeWritten whether the binding may show its value again right now
     */
    void changedByItself(boolean mayBeWritten);
}
