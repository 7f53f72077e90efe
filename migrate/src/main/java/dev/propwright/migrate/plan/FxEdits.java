package dev.propwright.migrate.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.propwright.migrate.shapes.CssEntry;
import dev.propwright.migrate.shapes.FxCreation;
import dev.propwright.migrate.shapes.FxProperty;
import dev.propwright.migrate.shapes.FxStorage;
import dev.propwright.migrate.shapes.ShadowField;
import dev.propwright.migrate.source.Program;
import dev.propwright.migrate.source.Syntax;
import dev.propwright.processor.model.PropertyNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Turns a JavaFX property's field into the annotated one, with its callback beneath it. */
final class FxEdits {
    private final ClassChange change;
    private final Program program;
    private final Editor editor;
    private final FxProperty property;
    private final VariableTree field;
    private final Declaration declaration;
    private final String fieldName;

    FxEdits(ClassChange change, Editor editor, FxProperty property) {
        this.change = change;
        this.program = change.program;
        this.editor = editor;
        this.property = property;
        this.field = property.storage().field();
        this.declaration = new Declaration(change, editor, property);
        String name = property.candidate().name();
        this.fieldName = change.claim(
                change.isFree(
                                name,
                                property.shadow() == null
                                        ? List.of(field)
                                        : List.of(field, property.shadow().field()))
                        ? name
                        : field.getName().toString());
    }

    void edit(Function<Tree, Editor> editors) {
        FxStorage storage = property.storage();
        List<Tree> going =
                new ArrayList<>(storage.holders().subList(1, storage.holders().size()));
        ShadowField shadow = property.shadow();
        ExpressionTree initial = property.initial();
        if (shadow != null) {
            going.add(shadow.field());
            Stream.ofNullable(shadow.assignment()).forEach(editor::remove);
        }
        MethodTree check = property.creation().check();
        MethodTree callback = property.callback().method();
        declaration.edit(
                field,
                annotations(),
                going,
                Stream.<@Nullable Tree>of(initial, callback == null ? null : callback.getBody())
                        .filter(Objects::nonNull)
                        .toList());
        StatementTree assignment = storage.isLazy() ? null : storage.assignment();
        boolean staysInConstructor =
                assignment != null && initial != null && !change.owner.constants.isHarmless(initial);
        if (assignment != null && initial != null && staysInConstructor) {
            editor.replace(assignment, () -> "this." + fieldName + " = " + editor.quote(initial) + ";");
        } else if (assignment != null) {
            editor.remove(assignment);
        }
        boolean isImplied = staysInConstructor
                || change.owner.constants.isImplied(initial, property.creation().valueType());
        String start = modifiers() + declaration.nullness(modifiers() + type()) + type() + " " + fieldName;
        Supplier<String> below = callback == null ? () -> "" : callback(callback);
        String validator = check == null ? "" : validator(check);
        editor.replace(
                field,
                () -> start + (isImplied ? "" : " = " + editor.quote(requireNonNull(initial))) + ";" + validator
                        + below.get());
        new FxUses(change, property, fieldName, editors).edit();
    }

    private List<String> annotations() {
        List<String> attributes =
                declaration.naming(fieldName, property.creation().valueType());
        if (property.callback().requestsLayout()) {
            attributes.add("affects = " + editor.ours("Affects") + ".MEASURE");
        }
        if (property.isReadOnly()) {
            attributes.add("readOnly = true");
        }
        Tree declared = property.exposing().method().getReturnType();
        if (!program.erasure(program.type(declared))
                .equals("javafx.beans.property." + (property.isReadOnly() ? "ReadOnly" : "") + naturalKind()
                        + "Property")) {
            attributes.add("fxType = "
                    + program.text(declared instanceof ParameterizedTypeTree generic ? generic.getType() : declared)
                    + ".class");
        }
        List<String> annotations = new ArrayList<>(List.of(editor.annotation("DependencyProperty", attributes)));
        CssEntry css = property.css();
        if (css != null) {
            String name = editor.quoted(css.name());
            annotations.add(editor.annotation(
                    "Css",
                    css.converter() == null
                            ? List.of(name)
                            : List.of(
                                    "value = " + name,
                                    "converter = " + editor.imports.name(css.converter()) + ".class")));
        }
        if (property.callback().pseudoClass() != null) {
            annotations.add(editor.annotation(
                    "CssPseudoClass", List.of(editor.quoted(property.callback().pseudoClass()))));
        }
        return annotations;
    }

    /** The kind of property that the processor chooses for the field's type. */
    private String naturalKind() {
        Matcher typed = Pattern.compile("java\\.lang\\.(String)|javafx\\.collections\\.Observable(List|Set|Map)")
                .matcher(program.erasure(property.creation().valueType()));
        return typed.matches()
                ? Objects.requireNonNullElse(typed.group(1), typed.group(2))
                : property.creation().kind();
    }

    private String modifiers() {
        return Stream.concat(
                        field.getModifiers().getAnnotations().stream().map(program::text),
                        field.getModifiers().getFlags().stream()
                                .filter(flag -> flag != Modifier.FINAL)
                                .map(Modifier::toString))
                .map(word -> word + " ")
                .collect(joining());
    }

    private String type() {
        if (property.getter() != null) {
            return program.text(property.getter().method().getReturnType());
        }
        if (property.setter() != null) {
            return program.text(
                    property.setter().method().getParameters().get(0).getType());
        }
        FxCreation creation = property.creation();
        if (!(field.getType() instanceof ParameterizedTypeTree generic)
                || creation.valueType().getKind().isPrimitive()) {
            return creation.valueType().toString().replace("java.lang.", "");
        }
        String arguments =
                generic.getTypeArguments().stream().map(program::text).collect(joining(", "));
        return creation.isCollection() && program.erasure(program.type(generic)).contains(creation.kind())
                ? editor.imports.name("javafx.collections.Observable" + creation.kind()) + "<" + arguments + ">"
                : arguments;
    }

    /** The anonymous class's fields and its {@code invalidated()}, as members of the class. */
    private Supplier<String> callback(MethodTree method) {
        StringBuilder state = new StringBuilder();
        String suffix = PropertyNames.capitalised(property.candidate().name());
        for (VariableTree variable : property.creation().state()) {
            String name = change.claimFree(
                    variable.getName() + (variable.getName().toString().contains(suffix) ? "" : suffix));
            state.append(editor.newLine(field))
                    .append("private ")
                    .append(program.text(variable.getType()))
                    .append(' ')
                    .append(name)
                    .append(variable.getInitializer() == null ? "" : " = " + program.text(variable.getInitializer()))
                    .append(';');
            program.uses(program.element(variable)).forEach(use -> editor.replace(use, () -> name));
        }
        property.callback().dropped().forEach(editor::remove);
        String head = state + declaration.callbackHead(field, method, "");
        String depth = editor.file.indentAt(program.end(method) - 1);
        return () -> head + Editor.reindent(editor.quote(method.getBody()), depth, editor.indent(field));
    }

    /** The checks of an overridden {@code set}, which throw their own exceptions. */
    private String validator(MethodTree check) {
        String name = property.candidate().name();
        String newLine = editor.newLine(field);
        List<? extends StatementTree> body = Syntax.statements(check.getBody());
        String depth = editor.indent(field) + (editor.indent(field).isEmpty() ? "    " : editor.indent(field));
        boolean isGeneric = !change.owner.type.getTypeParameters().isEmpty();
        String head = editor.lineEnd + newLine + editor.annotation("Validate", List.of(editor.quoted(name))) + newLine
                + "private " + (isGeneric ? "" : "static ") + "boolean "
                + change.claimFree("check" + PropertyNames.capitalised(name))
                + "(" + program.text(check.getParameters().get(0)) + ") {";
        return body.subList(0, body.size() - 1).stream()
                .map(statement -> editor.lineEnd
                        + depth
                        + Editor.reindent(program.text(statement), editor.indent(statement), depth))
                .collect(joining("", head, editor.lineEnd + depth + "return true;" + newLine + "}"));
    }
}
