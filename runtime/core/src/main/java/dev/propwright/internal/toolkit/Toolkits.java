package dev.propwright.internal.toolkit;

import dev.propwright.PropertyNode;
import dev.propwright.PropertyTransition.Interpolator;
import dev.propwright.internal.util.Version;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the toolkit of an object. */
public final class Toolkits {
    /** Ours, by the class of their nodes. */
    private static final Map<String, String> OURS = Map.of(
            "java.awt.Component", "dev.propwright.swing.internal.SwingToolkit",
            "javafx.scene.Node", "dev.propwright.javafx.internal.FxToolkit");

    private static final List<Toolkit> INSTALLED = load();

    private static final @Nullable String MISMATCH = findMismatch();

    /** It holds a number and not the toolkit, since a JDK class would otherwise pin this class loader. */
    private static final ClassValue<Integer> BY_CLASS = new ClassValue<>() {
        @Override
        protected Integer computeValue(Class<?> type) {
            requireSameVersion();
            for (Class<?> above = type; above != null; above = above.getSuperclass()) {
                for (int i = 0; i < INSTALLED.size(); i++) {
                    if (INSTALLED.get(i).isNodeClass(above)) {
                        return i;
                    }
                }
            }
            return INSTALLED.size() - 1;
        }
    };

    private Toolkits() {}

    /** An object that is in no kind of tree gets a toolkit that sees it as a lone root. */
    public static Toolkit of(Object node) {
        return INSTALLED.get(BY_CLASS.get(node.getClass()));
    }

    /** Whether the object is of a kind that can have a parent or children. */
    public static boolean isNode(Object object) {
        return object instanceof PropertyNode || !(of(object) instanceof NodeToolkit);
    }

    /** The toolkit of every instance of a class, or null if only the instance can tell. */
    public static @Nullable Toolkit ofClass(Class<?> type) {
        return type == Object.class || type.isInterface() ? null : INSTALLED.get(BY_CLASS.get(type));
    }

    /** The toolkit that can observe the content of such values, if any. */
    public static @Nullable Toolkit observingContentOf(Class<?> type) {
        requireSameVersion();
        for (Toolkit toolkit : INSTALLED) {
            if (toolkit.hasObservableContent(type)) {
                return toolkit;
            }
        }
        return null;
    }

    /** The interpolator that a toolkit has for one of its types, if any. */
    public static @Nullable Interpolator<Object> interpolatorOf(Class<?> type) {
        requireSameVersion();
        return INSTALLED.stream()
                .map(toolkit -> toolkit.interpolatorOf(type))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    public static @Nullable UiThread currentUiThread() {
        requireSameVersion();
        for (Toolkit toolkit : INSTALLED) {
            UiThread current = toolkit.currentUiThread();
            if (current != null) {
                return current;
            }
        }
        return null;
    }

    /** Fails at once where a property would otherwise neither repaint nor inherit. */
    public static void requireFor(Class<?> type, Object property) {
        for (Class<?> above = type; above != null; above = above.getSuperclass()) {
            String needed = OURS.get(above.getName());
            if (needed != null && ofClass(above) instanceof NodeToolkit) {
                throw new LinkageError(
                        property + " needs " + needed
                                + ". Ship the propwright-swing or propwright-javafx jar that has it. In a merged jar, keep that class under its name.");
            }
        }
    }

    /** Fails with both versions, where a toolkit's jar would otherwise miss some method of the runtime. */
    public static void requireSameVersion() {
        if (MISMATCH != null) {
            throw new LinkageError(MISMATCH);
        }
    }

    private static @Nullable String findMismatch() {
        for (Toolkit toolkit : INSTALLED) {
            if (!toolkit.version().equals(Version.NUMBER)) {
                return "The jar of " + toolkit.getClass().getName() + " is Propwright " + toolkit.version()
                        + ", but the runtime is " + Version.NUMBER + ". Use one version of all Propwright jars.";
            }
        }
        return null;
    }

    private static List<Toolkit> load() {
        List<Toolkit> found = new ArrayList<>();
        // Only a module needs the service loader, which takes time to search a class path.
        if (Toolkits.class.getModule().isNamed()) {
            try {
                ServiceLoader.load(Toolkit.class, Toolkit.class.getClassLoader())
                        .forEach(found::add);
            } catch (ServiceConfigurationError shrunk) {
                // What is needed is asked for by name.
            }
        }

        for (String name : new TreeSet<>(OURS.values())) {
            try {
                Class<? extends Toolkit> type = Class.forName(name).asSubclass(Toolkit.class);
                if (!hasInstance(found, type)) {
                    found.add(type.getConstructor().newInstance());
                }
            } catch (ReflectiveOperationException | LinkageError notShipped) {
                // The program uses the other toolkit, or requireFor says what is missing.
            }
        }
        found.add(new NodeToolkit());
        return List.copyOf(found);
    }

    private static boolean hasInstance(List<Toolkit> toolkits, Class<?> type) {
        for (Toolkit toolkit : toolkits) {
            if (type.isInstance(toolkit)) {
                return true;
            }
        }
        return false;
    }
}
