package dev.propwright.processor.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import dev.propwright.processor.model.Accessor;
import dev.propwright.processor.model.Affects;
import dev.propwright.processor.model.Callback;
import dev.propwright.processor.model.Decoration;
import dev.propwright.processor.model.Kind;
import dev.propwright.processor.model.Marker;
import dev.propwright.processor.model.Property;
import dev.propwright.processor.model.PropertyNames;
import dev.propwright.processor.model.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The comments on a property's members. Javadoc is published, so it holds what a caller needs, and the names of the
 * user's methods go in a plain comment. Text always goes in as an argument, since it may hold a {@code $}.
 */
final class Docs {
    /** A description that names a thing, and so can follow "Sets". */
    private static final Pattern NOUN_PHRASE = Pattern.compile("(?:The|An?|Whether|How|Which|What|Where)\\s");

    private static final Pattern GETTER_VERB = Pattern.compile("(?:Gets?|Returns?)\\s");
    private static final Pattern SETTER_VERB = Pattern.compile("Sets?\\s");

    /** What can stand in a code tag as it is. */
    private static final Pattern SHOWABLE = Pattern.compile("[^{}\\\\@*\\p{Cc}]{1,60}");

    private static final Pattern MARKUP_CHARACTER = Pattern.compile("[\\\\@*{}`\\[\\]_]");

    private final Context context;

    Docs(Context context) {
        this.context = context;
    }

    CodeBlock key(Property property) {
        boolean isPublished = Accessor.of(context.surroundings, property, Accessor.Role.GETTER)
                        .own()
                == null;
        String getter = property.getter() + (property.target() == null ? "()" : "");
        String name = isPublished ? "{@link #" + getter + " " + property.name() + "}" : code(property.name());
        return CodeBlock.of("$L", "The key of " + name + ".\n");
    }

    CodeBlock getter(Property property) {
        String written = property.decoration().javadoc();
        Matcher verb = SETTER_VERB.matcher(written);
        String description = written.isEmpty()
                ? "Returns " + code(property.name()) + "."
                : verb.lookingAt() ? "Returns " + written.substring(verb.end()) : written;
        List<String> facts = sources(property);
        if (!property.isWritable()) {
            facts.addAll(effects(property));
        }
        String target = property.target() != null ? "@param target the object to read\n" : "";
        return comment(property, description, facts, target + "@return " + result(property) + "\n");
    }

    private static String result(Property property) {
        String shown = property.decoration().defaultValue();
        boolean hasDefault = shown != null
                && SHOWABLE.matcher(shown).matches()
                && !(shown.equals("null") && property.decoration().nonNull());
        return "the " + (property.kind() == Kind.COMPUTED ? "computed" : "current") + " value" + nullness(property)
                + (hasDefault ? "; the default is " + code(requireNonNull(shown)) : "");
    }

    CodeBlock setter(Property property, String parameter) {
        StringBuilder tags = new StringBuilder(property.target() != null ? "@param target the object to change\n" : "");
        tags.append("@param ").append(parameter).append(" the new value").append(nullness(property));
        tags.append(methods(property, Marker.COERCE).isEmpty() ? "\n" : "; it may be coerced to another\n");
        if (!methods(property, Marker.VALIDATE).isEmpty()) {
            tags.append("@throws IllegalArgumentException if the value is not valid")
                    .append(quoteMessages(property))
                    .append('\n');
        }
        if (property.decoration().nonNull()) {
            tags.append("@throws NullPointerException if the value is null\n");
        }
        return comment(property, setterDescription(property), effects(property), tags.toString());
    }

    private String quoteMessages(Property property) {
        String messages = context.index.callbacks(property.name(), Marker.VALIDATE).stream()
                .map(Callback::message)
                .filter(message -> !message.isBlank())
                .map(message -> '"' + escapeText(message) + '"')
                .collect(Collectors.joining(" or "));
        return messages.isEmpty() ? "" : ": " + messages;
    }

    /** Returns {@code text} on one line, with entities for the characters that HTML, Markdown, Javadoc or Java would interpret. */
    private static String escapeText(String text) {
        // A comment cannot be wrapped inside a word.
        String line = text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ")
                .replaceAll("(\\S{80})\\S+", "$1...")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
        return MARKUP_CHARACTER
                .matcher(line)
                .replaceAll(match -> "&#" + (int) match.group().charAt(0) + ";");
    }

    private static String setterDescription(Property property) {
        String written = property.decoration().javadoc();
        Matcher verb = GETTER_VERB.matcher(written);
        if (verb.lookingAt()) {
            return "Sets " + written.substring(verb.end());
        }
        if (NOUN_PHRASE.matcher(written).lookingAt()) {
            return "Sets " + Character.toLowerCase(written.charAt(0)) + written.substring(1);
        }
        if (SETTER_VERB.matcher(written).lookingAt()) {
            return written;
        }
        String sets = "Sets " + code(property.name()) + ".";
        return written.isEmpty() ? sets : sets + (property.decoration().markdown() ? "\n\n" : "\n") + written;
    }

    CodeBlock fxProperty(Property property) {
        String written = property.decoration().javadoc();
        String description =
                written.isEmpty() ? "Returns " + code(property.name()) + " as a JavaFX property." : written;
        return comment(property, description, sources(property), "@return the same property object at each call\n");
    }

    static CodeBlock writableProperty(Property property) {
        return CodeBlock.of(
                "$L",
                "Lets this class bind or animate " + code(property.name())
                        + ".\n\n@return the writable property behind the read-only one\n");
    }

    // Validated by isFinite; coerced by clamp, and again when maximum changes; then calls valueChanged.
    /** The plain comment in a setter; empty if the class adds nothing to a write. */
    String steps(Property property) {
        List<String> steps = new ArrayList<>();
        addStep(steps, "validated by ", methods(property, Marker.VALIDATE), "");
        List<String> dependencies = context.index.dependencies(property);
        addStep(
                steps,
                "coerced by ",
                methods(property, Marker.COERCE),
                dependencies.isEmpty() ? "" : ", and again when " + String.join(" or ", dependencies) + " changes");
        addStep(
                steps,
                "a change updates ",
                context.index.dependents(property.name()).stream()
                        .map(Subject::name)
                        .toList(),
                "");
        addStep(steps, steps.isEmpty() ? "a change calls " : "then calls ", methods(property, Marker.ON_CHANGED), "");
        return steps.isEmpty() ? "" : "// " + PropertyNames.capitalised(String.join("; ", steps)) + ".\n";
    }

    private static void addStep(List<String> steps, String before, List<String> names, String after) {
        if (!names.isEmpty()) {
            steps.add(before + listed(names) + after);
        }
    }

    private List<String> methods(Property property, Marker marker) {
        return context.index.callbacks(property.name(), marker).stream()
                .map(callback -> callback.method().name())
                .toList();
    }

    /** Where the value may come from, other than the setter. */
    private static List<String> sources(Property property) {
        List<String> facts = new ArrayList<>();
        if (!property.dependsOn().isEmpty()) {
            facts.add("It is computed from "
                    + listed(property.dependsOn().stream()
                            .map(use -> code(use.name()))
                            .toList()) + ".");
        }
        if (property.options().inherits()) {
            facts.add("An object without a value of its own inherits that of its nearest ancestor.");
        }
        if (property.css() != null) {
            facts.add("CSS can set it as " + code(property.css().name().name()) + ".");
        }
        return facts;
    }

    private List<String> effects(Property property) {
        Set<Affects> flags = property.options().affects();
        List<String> effects = new ArrayList<>();
        if (flags.contains(Affects.MEASURE) || flags.contains(Affects.ARRANGE)) {
            effects.add("requests a new layout");
        }
        if (flags.contains(Affects.RENDER)) {
            effects.add("repaints");
        }
        if (flags.stream().anyMatch(Affects::actsOnParent)) {
            effects.add("requests a new layout of the parent");
        }
        effects.addAll(context.flavor.effects(property));
        if (property.options().inherits()) {
            effects.add("passes down to the descendants");
        }
        return effects.isEmpty() ? List.of() : List.of("A change " + listed(effects) + ".");
    }

    /**
     * Puts a comment together.
     *
     * @param tags whole lines
     */
    private static CodeBlock comment(Property property, String description, List<String> facts, String tags) {
        Decoration decoration = property.decoration();
        boolean isShort = description.endsWith(".") && description.indexOf('\n') < 0;
        String gap = isShort ? " " : decoration.markdown() ? "\n\n" : "\n\n<p>";
        String text = description + (facts.isEmpty() ? "" : gap + String.join(" ", facts)) + "\n\n" + tags
                + decoration.tags();
        return CodeBlock.of("$L", decoration.markdown() ? Layout.markdown(text) : text.replace("*/", "*&#47;"));
    }

    private static String nullness(Property property) {
        return property.decoration().nonNull()
                ? ", not null"
                : property.decoration().nullable() ? ", or null" : "";
    }

    private static String code(String text) {
        return "{@code " + text + "}";
    }

    private static String listed(List<String> items) {
        int last = items.size() - 1;
        return last == 0 ? items.get(0) : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}
