package dev.propwright.internal.util;

import java.io.ObjectInputStream;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The only class that walks the call stack. Each query is one that Java and the toolkits answer in no other way. A write
 * to a constructed object makes none, unless the property is already notifying.
 */
public final class CallStack {
    private static final StackWalker WALKER = StackWalker.getInstance(
            Set.of(StackWalker.Option.RETAIN_CLASS_REFERENCE, StackWalker.Option.SHOW_HIDDEN_FRAMES));

    private CallStack() {}

    /** Whether the static initializer of {@code type} is running, in which case its fields may be unassigned. */
    public static boolean isInitializing(Class<?> type) {
        return WALKER.walk(frames -> frames.anyMatch(frame -> isMethod(frame, type, "<clinit>")));
    }

    /** An object whose superclass's constructor is running has the same state as one that was made without a constructor. */
    public static boolean isConstructingOrDeserializing(Class<?> type) {
        return WALKER.walk(frames -> frames.anyMatch(
                frame -> isMethod(frame, type, "<init>") || frame.getDeclaringClass() == ObjectInputStream.class));
    }

    /** Tests the class of each frame from the top, lambda classes included, and stops at the first match. */
    public static boolean containsClass(Predicate<Class<?>> predicate) {
        return WALKER.walk(frames -> frames.anyMatch(frame -> predicate.test(frame.getDeclaringClass())));
    }

    private static boolean isMethod(StackWalker.StackFrame frame, Class<?> type, String methodName) {
        return frame.getDeclaringClass() == type && frame.getMethodName().equals(methodName);
    }
}
