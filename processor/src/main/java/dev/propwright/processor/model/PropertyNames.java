package dev.propwright.processor.model;

import java.util.List;
import javax.lang.model.SourceVersion;

/** The naming rules. None depends on the locale. */
public final class PropertyNames {
    private PropertyNames() {}

    public static String fromField(String field, boolean isBoolean) {
        String name = field;
        while (name.startsWith("_")) {
            name = name.substring(1);
        }
        if (name.codePoints().anyMatch(Character::isUpperCase)
                && name.codePoints().noneMatch(Character::isLowerCase)) {
            name = camelCase(name.startsWith("DEFAULT_") ? name.substring("DEFAULT_".length()) : name);
        }
        return isBoolean ? withoutPrefix(name, "is") : name;
    }

    public static String fromMethod(String method, boolean isBoolean) {
        String name = withoutPrefix(fromField(method, false), "compute");
        return isBoolean ? withoutPrefix(name, "is") : name;
    }

    /** The property that an accessor stands for, or the method's own name if it has no such prefix. */
    public static String withoutPrefix(String name, String prefix) {
        if (!name.startsWith(prefix)
                || name.equals(prefix)
                || !Character.isUpperCase(name.codePointAt(prefix.length()))) {
            return name;
        }
        int[] letters = name.substring(prefix.length()).codePoints().toArray();
        // As in JavaBeans, a leading acronym stays: isURLShown gives URLShown.
        if (letters.length == 1 || !Character.isUpperCase(letters[1])) {
            letters[0] = Character.toLowerCase(letters[0]);
        }
        return new String(letters, 0, letters.length);
    }

    public static boolean isLegal(String name) {
        return SourceVersion.isIdentifier(name) && name.codePoints().noneMatch(Character::isIdentifierIgnorable);
    }

    public static String getter(String name, boolean isBoolean) {
        return (isBoolean ? "is" : "get") + capitalised(name);
    }

    public static String setter(String name) {
        return "set" + capitalised(name);
    }

    public static String fxMethod(String name) {
        return name + "Property";
    }

    /** What the owner of a read-only property knows its writable object by, before {@link #fxMethod}. */
    public static String writable(String name) {
        return "writable" + capitalised(name);
    }

    /** The default name of a base, from a class's simple name and those of the classes around it, outermost first. */
    public static String base(List<String> simpleNames) {
        return String.join("_", simpleNames) + "Base";
    }

    public static String key(String name) {
        return constant(name) + "_PROPERTY";
    }

    public static String capitalised(String name) {
        if (name.isEmpty()) {
            return name;
        }
        int first = name.codePointAt(0);
        return Character.toString(Character.toUpperCase(first)) + name.substring(Character.charCount(first));
    }

    public static String constant(String name) {
        int[] letters = name.codePoints().toArray();
        StringBuilder constant = new StringBuilder();
        for (int i = 0; i < letters.length; i++) {
            if (i > 0 && Character.isUpperCase(letters[i]) && letters[i - 1] != '_') {
                boolean endsAcronym = i + 1 < letters.length && Character.isLowerCase(letters[i + 1]);
                if (!Character.isUpperCase(letters[i - 1]) || endsAcronym) {
                    constant.append('_');
                }
            }
            constant.appendCodePoint(Character.toUpperCase(letters[i]));
        }
        return constant.toString();
    }

    private static String camelCase(String upperSnake) {
        StringBuilder camel = new StringBuilder();
        boolean startsWord = false;
        for (int letter : upperSnake.codePoints().toArray()) {
            if (letter != '_') {
                camel.appendCodePoint(startsWord ? letter : Character.toLowerCase(letter));
            }
            startsWord = letter == '_' && !camel.isEmpty();
        }
        return camel.toString();
    }
}
