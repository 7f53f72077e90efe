package dev.propwright.processor.model;

import javax.lang.model.element.Modifier;

/** Whether a class's superclass already keeps bean listeners. */
public final class BeanSupport {
    private BeanSupport() {}

    public static boolean isInherited(Owner owner, Surroundings surroundings) {
        return owner.lineage().inheritsBeansBase() || isCompiled(surroundings);
    }

    /** Whether there will be an inherited {@code getPropertyChangeListeners()}. */
    public static boolean listsListeners(Owner owner, Surroundings surroundings) {
        return surroundings.superMethod("getPropertyChangeListeners") != null
                || (owner.lineage().inheritsBeansBase() && !isCompiled(surroundings));
    }

    private static boolean isCompiled(Surroundings surroundings) {
        Method add = surroundings.superMethod("addPropertyChangeListener", "java.beans.PropertyChangeListener");
        Method fire = surroundings.superMethod(
                "firePropertyChange", "java.lang.String", "java.lang.Object", "java.lang.Object");
        return add != null && !add.is(Modifier.ABSTRACT) && fire != null;
    }
}
