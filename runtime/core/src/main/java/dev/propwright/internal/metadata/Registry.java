package dev.propwright.internal.metadata;

import dev.propwright.spi.GeneratedBase;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Finds the metadata of a class. It is kept on the classes themselves, so no class loader is pinned. */
public final class Registry {
    private static final ClassValue<AtomicReference<@Nullable Object>> DECLARED = new CellFactory();

    /** {@code Boolean.FALSE} where no superclass has any. */
    private static final ClassValue<AtomicReference<@Nullable Object>> DEEPEST = new CellFactory();

    private Registry() {}

    /** A cell is of a JDK class, since the class that holds it may outlive this class loader. */
    private static final class CellFactory extends ClassValue<AtomicReference<@Nullable Object>> {
        @Override
        protected AtomicReference<@Nullable Object> computeValue(Class<?> type) {
            return new AtomicReference<>();
        }
    }

    public static void register(ClassMetadata metadata) {

        if (!DECLARED.get(metadata.base).compareAndSet(null, metadata)) {
            throw new IllegalStateException(metadata.base.getName() + " is registered already");
        }
    }

    /** The metadata of the nearest base at or above a class, which may never have been used. */
    public static @Nullable ClassMetadata findNearest(@Nullable Class<?> type) {
        // The JDK's own classes have no base, and reading their annotations is slow.
        for (Class<?> superclass = type;
                superclass != null && superclass.getClassLoader() != null;
                superclass = superclass.getSuperclass()) {
            AtomicReference<@Nullable Object> cell = DECLARED.get(superclass);
            if (cell.get() == null && isBase(superclass)) {
                runDeclarations(superclass, cell);
            }
            if (cell.get() instanceof ClassMetadata found) {
                return found;
            }
        }
        return null;
    }

    /** The annotation is asked for last, since reading a class's annotations slows a program's start. */
    private static boolean isBase(Class<?> type) {
        if (!Modifier.isAbstract(type.getModifiers())) {
            return false;
        }
        try {
            for (Constructor<?> constructor : type.getDeclaredConstructors()) {
                if ((constructor.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0) {
                    return false;
                }
            }
        } catch (NoClassDefFoundError optionalParameterType) {
            // The annotation decides.
        }
        return type.isAnnotationPresent(GeneratedBase.class);
    }

    /**
     * A base's own static initialiser has yet to run while its superclass's makes an instance of it. So the classes
     * that declare its properties are initialised by themselves.
     */
    private static void runDeclarations(Class<?> base, AtomicReference<@Nullable Object> cell) {
        initializeClass(base);
        if (cell.get() == null) {
            for (Class<?> nested : base.getDeclaredClasses()) {
                initializeClass(nested);
            }
        }
    }

    private static void initializeClass(Class<?> type) {
        try {
            Class.forName(type.getName(), true, type.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new LinkageError(type.getName() + " is not visible to its own class loader", e);
        }
    }

    /** The same for an instance, and quickly. */
    public static @Nullable ClassMetadata findForInstance(Object target) {
        AtomicReference<@Nullable Object> cell = DEEPEST.get(target.getClass());
        Object cachedValue = cell.get();
        if (cachedValue == null) {
            cachedValue = Objects.<Object>requireNonNullElse(findNearest(target.getClass()), false);
            cell.set(cachedValue);
        }
        return cachedValue instanceof ClassMetadata found ? found : null;
    }
}
