package dev.propwright.javafx.internal.trees;

/** Tells by name whether {@link ControlSlots} may be asked about an object, since javafx.controls may be absent. */
public final class ControlClasses {
    private static final ClassValue<Boolean> FROM_CONTROLS = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            Class<?> above = type.getSuperclass();
            return type.getPackageName().equals("javafx.scene.control") || (above != null && get(above));
        }
    };

    private ControlClasses() {}

    public static boolean includes(Object object) {
        return FROM_CONTROLS.get(object.getClass());
    }
}
