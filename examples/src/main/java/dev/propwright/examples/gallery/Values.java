package dev.propwright.examples.gallery;

import java.awt.Color;
import java.awt.Component;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Property values as the inspector shows and reads them. */
final class Values {
    private static final Map<Class<?>, Function<String, Object>> PARSERS = Map.of(
            int.class, Integer::valueOf,
            double.class, Double::valueOf,
            boolean.class, Values::parseBoolean,
            String.class, text -> text,
            Color.class, Color::decode);

    private Values() {}

    static boolean canParse(Class<?> type) {
        return type.isEnum() || PARSERS.containsKey(type);
    }

    static Object parse(Class<?> type, String text) {
        Function<String, Object> parser = PARSERS.get(type);
        if (parser != null) {
            return parser.apply(text);
        }
        return Stream.of(type.getEnumConstants())
                .filter(constant -> constant.toString().equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException("Write one of " + Arrays.toString(type.getEnumConstants())));
    }

    static String show(@Nullable Object value) {
        if (value instanceof Color color) {
            return String.format("#%06x", color.getRGB() & 0xffffff);
        }
        if (value instanceof Double number) {
            return String.valueOf(Math.round(number * 100) / 100.0);
        }
        return value instanceof Component ? value.getClass().getSimpleName() : String.valueOf(value);
    }

    private static boolean parseBoolean(String text) {
        if (!text.matches("(?i)true|false")) {
            throw new IllegalArgumentException("Write true or false");
        }
        return Boolean.parseBoolean(text);
    }
}
