package dev.propwright.migrate.plan;

import static java.util.stream.Collectors.joining;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import dev.propwright.migrate.shapes.HandWritten;
import dev.propwright.migrate.shapes.Owner;
import dev.propwright.migrate.shapes.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;

/** Turns {@code extends} into {@code extending}. */
final class Header {
    private Header() {}

    static void edit(ClassChange change, Editor editor) {
        Owner owner = change.owner;
        if (owner.base() != null) {
            return;
        }
        ClassTree tree = owner.tree;
        Tree superclass = tree.getExtendsClause();
        List<String> attributes = new ArrayList<>();
        if (superclass != null) {
            attributes.add("extending = "
                    + change.program.text(
                            superclass instanceof ParameterizedTypeTree generic ? generic.getType() : superclass)
                    + ".class");
        }
        List<String> fixed = fixedTypeArguments(owner);
        if (!fixed.isEmpty()) {
            attributes.add(
                    "typeArguments = " + (fixed.size() == 1 ? fixed.get(0) : "{" + String.join(", ", fixed) + "}"));
        }
        String automatic =
                owner.isA("java.awt.Component") ? "SWING" : owner.isA("javafx.css.Styleable") ? "JAVAFX" : "";
        change.properties.stream()
                .map(HandWritten::flavor)
                .filter(flavor -> !flavor.isEmpty() && !flavor.equals(automatic))
                .findFirst()
                .ifPresent(flavor -> attributes.add("flavor = " + editor.ours("Flavor") + "." + flavor));
        if (!change.baseName.equals(change.usualBaseName())) {
            attributes.add("baseName = \"" + change.baseName + "\"");
        }
        if (change.isOverridable) {
            attributes.add("overridable = true");
        }
        if (!attributes.isEmpty()) {
            editor.insertLine(tree, editor.annotation("DependencyObject", attributes));
        }
        String variables = tree.getTypeParameters().stream()
                .map(TypeParameterTree::getName)
                .collect(joining(", "));
        String base = change.baseName + (variables.isEmpty() ? "" : "<" + variables + ">");
        if (superclass != null) {
            editor.replace(superclass, () -> base);
        } else {
            editor.insert(afterName(change, editor), " extends " + base);
        }
    }

    private static int afterName(ClassChange change, Editor editor) {
        ClassTree tree = change.owner.tree;
        List<? extends TypeParameterTree> variables = tree.getTypeParameters();
        String code = editor.comments.code();
        if (!variables.isEmpty()) {
            return code.indexOf('>', change.program.end(variables.get(variables.size() - 1))) + 1;
        }
        return Pattern.compile("\\bclass\\s+[^\\s{]+")
                .matcher(code)
                .region(Math.max(change.program.start(tree), change.program.end(tree.getModifiers())), code.length())
                .results()
                .findFirst()
                .orElseThrow()
                .end();
    }

    /** The class literals for {@code typeArguments}: those after the class's own variables. */
    static List<String> fixedTypeArguments(Owner owner) {
        Tree superclass = owner.tree.getExtendsClause();
        List<? extends Tree> arguments =
                superclass instanceof ParameterizedTypeTree generic ? generic.getTypeArguments() : List.of();
        List<? extends TypeParameterElement> variables = owner.type.getTypeParameters();
        if (arguments.size()
                != owner.program
                        .superclasses(owner.type)
                        .get(0)
                        .getTypeParameters()
                        .size()) {
            throw Reason.SUPERCLASS_ARGUMENTS.because(superclass + " is raw");
        }
        List<String> fixed = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            Element argument = owner.program.element(arguments.get(i));
            if (argument instanceof TypeElement type && type.getTypeParameters().isEmpty()) {
                fixed.add(owner.program.text(arguments.get(i)) + ".class");
            } else if (!fixed.isEmpty()
                    || i >= variables.size()
                    || !variables.get(i).equals(argument)) {
                throw Reason.SUPERCLASS_ARGUMENTS.because("it extends " + superclass);
            }
        }
        return fixed;
    }
}
