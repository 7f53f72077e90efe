package dev.propwright.processor.read;

import dev.propwright.processor.model.Marker;
import dev.propwright.processor.model.PropertyNames;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Makes the references in a member's Javadoc resolve from the base, which has other imports and other members. */
final class DocLinks {
    private static final Pattern NAME = Pattern.compile("[\\p{L}_$][\\p{L}\\p{N}_$.]*[\\p{L}\\p{N}_$]|[\\p{L}_$]");

    private final Compilation compilation;
    private final TypeElement owner;
    private final List<String> imports;

    DocLinks(Compilation compilation, TypeElement owner) {
        this.compilation = compilation;
        this.owner = owner;
        this.imports = compilation.trees.imports(owner);
    }

    /** The reference with every class qualified, or null if the documentation would have no such target. */
    @Nullable
    String qualify(String reference) {
        int hash = reference.indexOf('#');
        String written = hash < 0 ? reference : reference.substring(0, hash);
        if (written.contains("/")) {
            return reference;
        }
        String member = hash < 0 ? "" : reference.substring(hash + 1);
        TypeElement type = written.isEmpty() ? declarerOf(member) : findType(written.replaceAll("<.*", ""));
        if (type == null) {
            // Javadoc also takes a member of the class without its hash.
            boolean isPackage =
                    SourceVersion.isName(written) && compilation.elements.getPackageElement(written) != null;
            boolean isMember = hash < 0
                    && !compilation.membersNamed(owner, nameOf(written)).isEmpty();
            return isMember ? qualify("#" + written) : isPackage ? reference : null;
        }
        if (Mirrors.is(type, Modifier.PRIVATE)) {
            return null;
        }
        String qualified =
                type.equals(owner) && Mirrors.outerOf(type) == null ? Mirrors.simpleName(type) : Mirrors.name(type);
        if (member.isEmpty()) {
            return qualified;
        }
        List<Element> named = compilation.membersNamed(type, nameOf(member));
        String getter = named.size() == 1 && !member.contains("(") ? getterOf(named.get(0)) : null;
        if (getter != null) {
            return qualified + "#" + getter + "()";
        }
        boolean hidden = !named.isEmpty() && named.stream().allMatch(found -> Mirrors.is(found, Modifier.PRIVATE));
        return hidden
                ? null
                : qualified + "#" + nameOf(member)
                        + qualifyParameters(member.substring(nameOf(member).length()));
    }

    /** The value of a constant of the class, which may be private. */
    @Nullable
    String constant(String reference) {
        return ElementFilter.fieldsIn(compilation.membersNamed(owner, reference.replaceFirst("^#", ""))).stream()
                .map(VariableElement::getConstantValue)
                .filter(Objects::nonNull)
                .map(value -> value instanceof String ? "\"" + value + "\"" : value.toString())
                .findFirst()
                .orElse(null);
    }

    private static String nameOf(String member) {
        return member.replaceFirst("(?s)\\(.*", "");
    }

    private static @Nullable String getterOf(Element member) {
        Attributes attributes = Attributes.of(member, Marker.DEPENDENCY_PROPERTY);
        return attributes == null
                ? null
                : PropertyNames.getter(
                        MemberReader.nameOf(member, attributes, member.asType()),
                        member.asType().getKind() == TypeKind.BOOLEAN);
    }

    private TypeElement declarerOf(String member) {
        for (TypeElement level = owner; level != null; level = Mirrors.outerOf(level)) {
            if (!compilation.membersNamed(level, nameOf(member)).isEmpty()) {
                return level;
            }
        }
        return owner;
    }

    private String qualifyParameters(String parameters) {
        return NAME.matcher(parameters).replaceAll(name -> {
            TypeElement type = findType(name.group());
            return Matcher.quoteReplacement(type == null ? name.group() : Mirrors.name(type));
        });
    }

    /** The class that a name means in the owner's file. */
    @Nullable
    TypeElement findType(String name) {
        if (!SourceVersion.isName(name)) {
            return null;
        }
        TypeElement member = compilation.hierarchy.findType(name, owner);
        if (member != null) {
            return member;
        }
        String first = name.replaceFirst("\\..*", "");
        String home = Mirrors.packageOf(owner);
        return Stream.of(
                        imports.stream()
                                .filter(line -> line.endsWith("." + first))
                                .map(line -> line + name.substring(first.length())),
                        Stream.of(home.isEmpty() ? name : home + "." + name),
                        imports.stream().filter(line -> line.endsWith(".*")).map(line -> line.replace("*", name)),
                        Stream.of("java.lang." + name, name))
                .flatMap(candidates -> candidates)
                .map(candidate -> compilation.findFrom(owner, candidate))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
