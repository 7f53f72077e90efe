package dev.propwright.processor.emit;

import com.palantir.javapoet.ClassName;
import dev.propwright.processor.model.Marker;
import java.util.List;
import java.util.stream.Stream;

/** The classes that generated code refers to. */
final class Names {
    static final ClassName PROPERTY_KEY = ClassName.get("dev.propwright", "PropertyKey");
    static final ClassName AFFECTS = ClassName.get(Marker.PACKAGE, "Affects");
    static final ClassName BINDS = ClassName.get(Marker.PACKAGE, "Binds");
    static final ClassName FLAVOR = ClassName.get(Marker.PACKAGE, "Flavor");
    static final ClassName MEMBER_ACCESSOR = spi("MemberAccessor");
    static final ClassName SLOT = spi("PropertySlot");
    static final ClassName OBJECT_STATE = spi("ObjectState");
    static final ClassName OWNED_VALUE = spi("OwnedValue");
    static final ClassName PROPERTY_CLASS = spi("PropertyClass");
    static final ClassName HANDLE = spi("PropertyHandle");
    static final ClassName RUNTIME_VERSION = spi("RuntimeVersion");
    static final ClassName GENERATED_BASE = spi("GeneratedBase");
    static final ClassName GENERATED_CODE = spi("GeneratedCode");
    static final ClassName PRIVATE_ACCESS = spi("PrivateAccess");
    static final ClassName FX_PROPERTIES = ClassName.get("dev.propwright.javafx", "FxProperties");
    static final ClassName PROPERTY_PATH = spi("PropertyPath");
    static final ClassName BEAN_PROPERTIES = ClassName.get("dev.propwright.swing", "BeanProperties");
    static final ClassName FX_NODES = ClassName.get("dev.propwright.javafx", "FxNodes");

    /** The simple names that the emitters use, any of which a user's class may shadow. */
    static final List<ClassName> IN_USE = Stream.of(
                    Stream.of(
                                    "Object Override Throwable String SuppressWarnings LinkageError NoClassDefFoundError Number UnsupportedOperationException ClassNotFoundException Boolean Byte Short Character Integer Long Float Double"
                                            .split(" "))
                            .map(name -> ClassName.get("java.lang", name)),
                    Stream.of("""
                            PropertyKey Affects Binds Flavor MemberAccessor PropertyClass PropertyHandle GeneratedBase PrivateAccess
                            GeneratedCode RuntimeVersion Transient PropertySlot ObjectState OwnedValue
                            FxNodes FxStyles FxProperties MethodHandles MethodHandle VarHandle Serializable IOException ObjectInputStream
                            ObjectOutputStream BeanProperty PropertyChangeSupport PropertyChangeListener ComponentAdapter ComponentEvent
                            List CssMetaData Styleable PseudoClass PropertyPath FxRefs BeanRefs""".split("\\s+")).map(name -> ClassName.get("imported", name)))
            .flatMap(names -> names)
            .toList();

    private Names() {}

    private static ClassName spi(String name) {
        return ClassName.get("dev.propwright.spi", name);
    }
}
