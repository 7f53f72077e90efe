package dev.propwright.spi;

import dev.propwright.internal.util.Exceptions;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/** Reaches the private members of an annotated class from its base. A missing member means that the base is stale. */
public final class PrivateAccess {
    private final MethodHandles.Lookup lookup;
    private final Class<?> owner;

    /**
     * Opens a class of the caller's own module, without initialising it.
     *
     * @param caller the base's lookup
     * @param owner the annotated class
     * @throws LinkageError if the two are in different modules
     */
    public PrivateAccess(MethodHandles.Lookup caller, Class<?> owner) {
        this.owner = owner;
        try {
            this.lookup = MethodHandles.privateLookupIn(owner, caller);
        } catch (IllegalAccessException e) {
            throw createStaleBaseError(e);
        }
    }

    /**
     * Finds an instance field.
     *
     * @param name its name
     * @param type its erased type
     * @return its handle
     * @throws LinkageError if there is none
     */
    public VarHandle findField(String name, Class<?> type) {
        try {
            return lookup.findVarHandle(owner, name, type);
        } catch (ReflectiveOperationException e) {
            throw createStaleBaseError(e);
        }
    }

    /**
     * Reads a static field now. No handle is kept, since making one may initialise the class.
     *
     * @param name its name
     * @param type its erased type
     * @return its value
     * @throws LinkageError if there is none
     */
    public @Nullable Object readConstant(String name, Class<?> type) {
        try {
            return lookup.findStaticGetter(owner, name, type).invoke();
        } catch (ReflectiveOperationException e) {
            throw createStaleBaseError(e);
        } catch (Throwable e) {
            throw Exceptions.rethrow(e);
        }
    }

    /**
     * Finds an instance method.
     *
     * @param name its name
     * @param result its erased return type
     * @param parameters its erased parameter types
     * @return its handle
     * @throws LinkageError if there is none
     */
    public MethodHandle findMethod(String name, Class<?> result, Class<?>... parameters) {
        try {
            return lookup.findVirtual(owner, name, MethodType.methodType(result, parameters));
        } catch (ReflectiveOperationException e) {
            throw createStaleBaseError(e);
        }
    }

    /**
     * Finds a static method.
     *
     * @param name its name
     * @param result its erased return type
     * @param parameters its erased parameter types
     * @return its handle
     * @throws LinkageError if there is none
     */
    public MethodHandle findStaticMethod(String name, Class<?> result, Class<?>... parameters) {
        try {
            return lookup.findStatic(owner, name, MethodType.methodType(result, parameters));
        } catch (ReflectiveOperationException e) {
            throw createStaleBaseError(e);
        }
    }

    private LinkageError createStaleBaseError(ReflectiveOperationException cause) {
        return new LinkageError(
                "The generated base of " + owner.getName() + " does not match it. Compile the two together,"
                        + " and keep annotated members from being renamed or removed by an obfuscator.",
                cause);
    }
}
