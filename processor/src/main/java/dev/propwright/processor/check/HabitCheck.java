package dev.propwright.processor.check;

import com.palantir.javapoet.ClassName;
import dev.propwright.processor.diagnostic.Message;
import dev.propwright.processor.diagnostic.Problem;
import dev.propwright.processor.model.Kind;
import dev.propwright.processor.model.Member;
import dev.propwright.processor.model.Method;
import dev.propwright.processor.model.Owner;
import dev.propwright.processor.model.Property;
import dev.propwright.processor.model.PropertyNames;
import dev.propwright.processor.model.Surroundings;
import dev.propwright.processor.model.TreeKind;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognises what people bring along from WPF, JavaFX and beans. What compiles all the same gets a warning. */
final class HabitCheck extends Check {
    private static final Pattern PROPERTY_OBJECT = Pattern.compile(
            "javafx\\.(?:beans\\.property|css)\\.(?:Simple|ReadOnly|Styleable)*(\\w*)(?:Property|Wrapper)");

    /** The superclass that an overriding method shows to be meant. */
    private static final Map<String, String> SUPERCLASSES = new TreeMap<>(Map.of(
            "paintComponent", "javax.swing.JComponent",
            "paint", "javax.swing.JComponent",
            "getPreferredSize", "javax.swing.JComponent",
            "updateUI", "javax.swing.JComponent",
            "createDefaultSkin", "javafx.scene.control.Control",
            "layoutChildren", "javafx.scene.layout.Region",
            "computePrefWidth", "javafx.scene.layout.Region"));

    HabitCheck(Owner owner, Surroundings surroundings, List<Problem> problems) {
        super(owner, surroundings, problems);
    }

    /** Whether the field is a property object or a key, and not the value. */
    static boolean wrapsItsValue(Property property) {
        return property.kind() != Kind.COMPUTED
                && (property.type().is("dev.propwright.PropertyKey")
                        || PROPERTY_OBJECT.matcher(property.type().erasure()).matches());
    }

    /** The method that shows {@code extending} to be forgotten, with the class that it probably wants. */
    private Optional<Map.Entry<Method, String>> forgottenSuperclass() {
        if (!owner.base().superclass().equals(ClassName.OBJECT)
                || !owner.base().isExtended()
                || owner.lineage().tree() == TreeKind.ANY) {
            return Optional.empty();
        }
        return SUPERCLASSES.entrySet().stream()
                .flatMap(entry -> {
                    List<Method> named = surroundings.methodsNamed(entry.getKey());
                    return named.size() == 1 && named.get(0).overrides()
                            ? Stream.of(Map.entry(named.get(0), entry.getValue()))
                            : Stream.empty();
                })
                .findFirst();
    }

    @Override
    void check() {
        forgottenSuperclass()
                .ifPresent(found -> report(
                        Message.MISSING_EXTENDING,
                        found.getKey().site(),
                        found.getKey().name(),
                        owner.simpleName(),
                        found.getValue()));
        for (Property property : owner.properties()) {
            Member member = property.member();
            if (wrapsItsValue(property)) {
                Object[] words = {member.name(), property.type().display(), plainField(property)};
                boolean compiles = property.kind() == Kind.ATTACHED
                        ? member.isStatic() && member.isFinal()
                        : !member.isStatic() && !member.isFinal();
                problems.add(
                        compiles
                                ? Message.WRAPPED_VALUE.warningAt(member.site(), words)
                                : Message.WRAPPED_VALUE.at(member.site(), words));
            }
            String bare = PropertyNames.withoutPrefix(member.name(), "get");
            if (property.kind() == Kind.COMPUTED
                    && property.name().equals(member.name())
                    && !bare.equals(member.name())) {
                problems.add(Message.COMPUTED_GETTER.warningAt(
                        member.site(), member.name(), property.name(), property.getter(), computedName(bare)));
            }
        }
    }

    static String computedName(String property) {
        return "compute" + PropertyNames.capitalised(property);
    }

    private static String plainField(Property property) {
        String display = property.type().display();
        String arguments =
                display.contains("<") ? display.substring(display.indexOf('<') + 1, display.length() - 1) : "Object";
        Matcher object = PROPERTY_OBJECT.matcher(property.type().erasure());
        String kind = object.matches() ? object.group(1) : "Key";
        String type = switch (kind) {
            case "Boolean", "Long", "Float", "Double" -> kind.toLowerCase(Locale.ROOT);
            case "Integer" -> "int";
            case "String" -> kind;
            case "List", "Set", "Map" -> "Observable" + kind + "<" + arguments + ">";
            case "Key" -> arguments.substring(arguments.indexOf(',') + 1).strip();
            default -> arguments;
        };
        String name = property.name().replaceFirst("(?<=.)Property$", "");
        return property.kind() == Kind.ATTACHED
                ? "private static final " + type + " " + name + " = ...;"
                : "private " + type + " " + name + ";";
    }
}
