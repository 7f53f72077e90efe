package dev.propwright.migrate.verify;

import dev.propwright.migrate.source.Syntax;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.Elements;

/** Compares a class's public and protected members before and after. */
final class Api {
    private static final Set<Modifier> PROMISED =
            EnumSet.of(Modifier.PUBLIC, Modifier.PROTECTED, Modifier.STATIC, Modifier.FINAL, Modifier.ABSTRACT);

    private Api() {}

    /** The members that the class declared, and now neither declares nor gets from its base in the same form. */
    static List<Element> lost(TypeElement before, Elements now) {
        TypeElement after = now.getTypeElement(before.getQualifiedName().toString());
        Map<String, String> present = new HashMap<>();
        for (Element declarer : List.of(after, ((DeclaredType) after.getSuperclass()).asElement())) {
            declarer.getEnclosedElements().forEach(member -> present.putIfAbsent(identity(member), form(member)));
        }
        return before.getEnclosedElements().stream()
                .filter(member ->
                        Syntax.isApi(member.getModifiers()) && !form(member).equals(present.get(identity(member))))
                .map(Element.class::cast)
                .toList();
    }

    private static String identity(Element member) {
        return unannotated(member.getKind() + " " + member);
    }

    private static String form(Element member) {
        return member.getModifiers().stream().filter(PROMISED::contains).toList()
                + unannotated(member.asType().toString());
    }

    private static String unannotated(String type) {
        return type.replaceAll("@[\\w.]+(\\([^)]*\\))? ?", "");
    }
}
