package dev.propwright.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The converter of a styleable property, and how to get an instance of it. */
public record CssConverter(ClassName type, Source source) {
    public static final String SUPERCLASS = "javafx.css.StyleConverter";

    private static final Set<String> NUMBERS = Set.of(
            "byte",
            "short",
            "int",
            "long",
            "float",
            "double",
            "java.lang.Byte",
            "java.lang.Short",
            "java.lang.Integer",
            "java.lang.Long",
            "java.lang.Float",
            "java.lang.Double",
            "java.lang.Number");

    /** JavaFX has a converter that is named after each of these. */
    private static final List<String> BUILT_IN = List.of(
            "java.lang.Boolean",
            "java.lang.String",
            "javafx.scene.paint.Paint",
            "javafx.scene.paint.Color",
            "javafx.geometry.Insets",
            "javafx.scene.text.Font",
            "javafx.util.Duration",
            "javafx.scene.effect.Effect",
            "javafx.scene.Cursor");

    /** Where the instance comes from. */
    public enum Source {
        GET_INSTANCE,
        CONSTRUCTOR,
        GENERIC_CONSTRUCTOR,
        /** {@code StyleConverter.getEnumConverter}, for the property's own type. */
        ENUM
    }

    public static boolean isNumber(String erasure) {
        return NUMBERS.contains(erasure);
    }

    /** The qualified name of the converter that a type chooses; null for an enum, and where JavaFX has none. */
    public static @Nullable String builtInFor(String erasure) {
        String boxed = erasure.equals("boolean") ? "java.lang.Boolean" : erasure;
        String kind = isNumber(erasure) ? "Size" : BUILT_IN.contains(boxed) ? simpleName(boxed) : null;
        return kind == null ? null : "javafx.css.converter." + kind + "Converter";
    }

    /** For a message. */
    public static String builtInTypes() {
        return BUILT_IN.stream().map(CssConverter::simpleName).collect(Collectors.joining(", "));
    }

    private static String simpleName(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }
}
