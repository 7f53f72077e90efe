package dev.propwright.migrate.shapes;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import dev.propwright.migrate.source.Program;
import dev.propwright.migrate.source.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** A field that holds a JavaFX property object, and {@code xProperty()} that hands it out. */
final class FxShape implements Shape {
    @Override
    public @Nullable String propertyName(Owner owner, MethodTree method) {
        String name = method.getName().toString();
        return name.matches(".+Property")
                        && method.getParameters().isEmpty()
                        && Syntax.isApi(method.getModifiers().getFlags())
                        && !Syntax.has(method.getModifiers(), Modifier.STATIC)
                        && owner.program.isA(
                                owner.program.element(method).getReturnType(), "javafx.beans.value.ObservableValue")
                ? name.substring(0, name.length() - "Property".length())
                : null;
    }

    @Override
    public HandWritten understand(Candidate candidate) {
        Owner owner = candidate.owner();
        Program program = owner.program;
        FxStorage storage = FxStorage.of(owner, candidate.method());
        checkAnnotations(storage.field());
        FxCreation creation = FxCreation.of(owner, candidate.name(), storage);
        FxIdioms idioms = new FxIdioms(owner, storage, creation);
        if (idioms.shadow != null) {
            checkAnnotations(idioms.shadow);
        }
        boolean isReadOnly =
                !program.isA(program.element(candidate.method()).getReturnType(), "javafx.beans.value.WritableValue");
        MethodTree getter = owner.getter(candidate.name(), creation.valueType());
        MethodTree setter = owner.setter(candidate.name(), creation.valueType());
        storage.holders().forEach(owner::checkNotOverridden);
        if (isReadOnly) {
            checkNeverCast(owner, candidate.method());
        }
        FxCallback callback = FxCallback.of(owner, creation);
        CssEntry css =
                creation.metaData() == null ? null : CssEntry.of(owner, storage, creation, creation.metaData(), getter);
        FxProperty property = new FxProperty(
                candidate,
                storage,
                creation,
                callback,
                css,
                isReadOnly,
                Accessor.of(candidate.method(), true, true),
                getter == null ? null : Accessor.of(getter, idioms.isPlainGetter(getter), true),
                setter == null ? null : Accessor.of(setter, idioms.isPlainSetter(setter), !isReadOnly),
                idioms.shadow == null ? null : ShadowField.of(owner, idioms.shadow, storage),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>());
        sortUses(property, idioms);
        CallbackCheck.run(property);
        TimingCheck.run(property);
        checkReflection(property);
        return property;
    }

    private static void checkAnnotations(VariableTree field) {
        for (AnnotationTree annotation : field.getModifiers().getAnnotations()) {
            if (!Set.of("SuppressWarnings", "Nullable", "Deprecated")
                    .contains(Syntax.name(annotation.getAnnotationType()))) {
                throw Reason.FIELD_DECLARATION.because(
                        annotation + " on " + field.getName() + " would no longer apply to the same field");
            }
        }
    }

    private static void checkNeverCast(Owner owner, MethodTree exposing) {
        for (ExpressionTree use : owner.program.uses(owner.program.element(exposing))) {
            if (owner.program.parent(owner.program.parent(use)) instanceof TypeCastTree cast
                    && owner.program.isA(owner.program.type(cast), "javafx.beans.value.WritableValue")) {
                throw Reason.ACCESSOR.because(owner.place(use) + " casts the read-only property to a writable one");
            }
        }
    }

    /** Finds what mentions the old field and will outlive it. */
    private static void sortUses(FxProperty property, FxIdioms idioms) {
        Owner owner = property.candidate().owner();
        Program program = owner.program;
        FxStorage storage = property.storage();
        List<Tree> going = new ArrayList<>(storage.holders());
        property.accessors().stream().filter(Accessor::isPlain).forEach(accessor -> going.add(accessor.method()));
        if (property.css() != null) {
            going.add(property.css().constant());
        }
        ShadowField shadow = property.shadow();
        if (shadow != null && shadow.assignment() != null) {
            going.add(shadow.assignment());
        }
        MethodTree callback = property.callback().method();
        Predicate<Tree> remains = use -> (callback != null && program.isWithin(use, callback))
                || going.stream().noneMatch(gone -> program.isWithin(use, gone));
        List<ExpressionTree> uses = new ArrayList<>(program.uses(program.element(storage.field())));
        storage.holders().stream().skip(1).forEach(holder -> uses.addAll(program.uses(program.element(holder))));
        for (ExpressionTree use : uses.stream().filter(remains).toList()) {
            Tree idiom = program.around(use).stream()
                    .filter(tree -> idioms.isLazyRead(tree) || idioms.isLazyBoundTest(tree))
                    .findFirst()
                    .orElse(null);
            Tree parent = program.parent(use);
            if (idiom != null && idioms.isLazyRead(idiom)) {
                addOnce(property.lazyReads(), (ExpressionTree) idiom);
            } else if (parent instanceof ExpressionTree test && Syntax.nullTest(test) != null) {
                if (idiom == null) {
                    throw Reason.NULL_TEST.because(owner.place(use) + " tests " + use + " for null");
                }
                addOnce(property.lazyBoundTests(), (BinaryTree) idiom);
            } else if (use instanceof MemberReferenceTree || program.file(use).isGenerated) {
                throw Reason.CREATION.because(owner.place(use) + " refers to it in a way that cannot be rewritten");
            } else if (!(parent instanceof AssignmentTree write && write.getVariable() == use)) {
                property.uses().add(use);
            }
        }
        if (storage.released() != null && storage.released() != idioms.shadow) {
            throw Reason.CREATION.because(
                    "making it also clears " + storage.released().getName());
        }
        if (shadow != null) {
            for (ExpressionTree use : program.uses(program.element(shadow.field()))) {
                if (remains.test(use) && property.lazyReads().stream().noneMatch(read -> program.isWithin(use, read))) {
                    throw Reason.NULL_TEST.because(
                            owner.place(use) + " uses " + use + ", which holds the value only until then");
                }
            }
        }
    }

    private static <T> void addOnce(List<T> list, T item) {
        if (!list.contains(item)) {
            list.add(item);
        }
    }

    private static void checkReflection(FxProperty property) {
        Owner owner = property.candidate().owner();
        TypeMirror type = property.creation().valueType();
        if (!property.isReadOnly()
                && property.setter() == null
                && (owner.program.isA(type, "java.util.Collection") || owner.program.isA(type, "java.util.Map"))) {
            throw Reason.REFLECTION.because(
                    "it would gain a setter, and FXML would then replace the collection where it now adds to it");
        }
        if (property.setter() != null
                && ElementFilter.methodsIn(owner.program.members(
                                        owner.type,
                                        property.setter().method().getName().toString()))
                                .stream()
                                .filter(method -> method.getParameters().size() == 1
                                        && owner.type.equals(method.getEnclosingElement()))
                                .count()
                        > 1) {
            throw Reason.REFLECTION.because(
                    "its setter is overloaded, and FXML could choose another once it is in the base");
        }
        ExpressionTree asking = Stream.of(
                        property.calls("getBean"),
                        property.calls("getName"),
                        property.callback().selfUses())
                .<ExpressionTree>flatMap(List::stream)
                .filter(use -> Syntax.name(use).matches("getBean|getName"))
                .findFirst()
                .orElse(null);
        if (asking != null && property.creation().renaming() != null) {
            throw Reason.IDENTITY.because(
                    owner.place(asking) + " calls " + Syntax.name(asking) + "(), whose answer would change");
        }
    }
}
