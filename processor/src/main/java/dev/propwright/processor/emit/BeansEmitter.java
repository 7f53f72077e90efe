package dev.propwright.processor.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.propwright.processor.model.BeanSupport;
import dev.propwright.processor.model.Kind;
import dev.propwright.processor.model.Method;
import dev.propwright.processor.model.Owner;
import dev.propwright.processor.model.Property;
import dev.propwright.processor.model.PropertyNames;
import dev.propwright.processor.model.StringLiterals;
import dev.propwright.processor.model.Surroundings;
import dev.propwright.processor.model.TreeKind;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** The Swing and JavaBeans flavors: each property is a bound one. */
final class BeansEmitter implements FlavorEmitter {
    private static final ClassName LISTENER = ClassName.get("java.beans", "PropertyChangeListener");
    private static final ClassName SUPPORT = ClassName.get("java.beans", "PropertyChangeSupport");
    private static final String LISTENER_NAME = LISTENER.canonicalName();

    private static final Set<TypeName> FIRED_UNBOXED =
            Set.of(TypeName.BOOLEAN, TypeName.INT, TypeName.LONG, TypeName.FLOAT, TypeName.DOUBLE);

    private final Owner owner;
    private final Surroundings surroundings;
    private final Scope scope;
    private final boolean ownsSupport;
    private final boolean isComponent;

    /** The statement that follows the addition of a listener; null if the class has no computed property with a path. */
    private final @Nullable CodeBlock listenerHook;

    BeansEmitter(Owner owner, Surroundings surroundings, Scope scope, Holder holder, CallbackIndex index) {
        this.listenerHook =
                index.hasComputedPaths() ? CodeBlock.of("$T.CLASS.onBeanListenerAdded(this)", holder.name) : null;
        this.surroundings = surroundings;
        this.owner = owner;
        this.scope = scope;
        this.ownsSupport = !BeanSupport.isInherited(owner, surroundings);
        this.isComponent = owner.lineage().tree() == TreeKind.SWING;
    }

    @Override
    public void annotateGetter(Property property, MethodSpec.Builder getter) {
        AnnotationSpec.Builder described = AnnotationSpec.builder(ClassName.get("java.beans", "BeanProperty"));
        if (!property.decoration().summary().isEmpty()) {
            described.addMember(
                    "description",
                    "$L",
                    StringLiterals.quote(property.decoration().summary()));
        }
        getter.addAnnotation(described.build());
        if (property.member().modifiers().contains(Modifier.TRANSIENT)) {
            getter.addAnnotation(ClassName.get("java.beans", "Transient"));
        }
    }

    @Override
    public List<String> effects(Property property) {
        String event = PropertyNames.withoutPrefix(property.setter(), "set");
        return property.kind() == Kind.ATTACHED ? List.of() : List.of("fires the bean event {@code \"" + event + "\"}");
    }

    @Override
    public void addMembers(TypeSpec.Builder base, TypeSpec.Builder internals, CodeBlock.Builder initializer) {
        if (!ownsSupport) {
            Stream.of(false, true).forEach(named -> addListenerOverride(base, named));
            return;
        }
        internals.addField(BaseEmitter.createInstanceField(
                ParameterizedTypeName.get(Names.OWNED_VALUE, SUPPORT), getSupportField()));
        internals.addMethod(MethodSpec.methodBuilder(scope.method("findChangeSupport"))
                .addModifiers(Modifier.PRIVATE)
                .returns(SUPPORT)
                .addStatement("return $T.getValue($L, this)", Names.OWNED_VALUE, getSupportField())
                .build());
        for (boolean adds : List.of(true, false)) {
            base.addMethod(listenerMethod(adds, false)).addMethod(listenerMethod(adds, true));
        }
        Method inherited = surroundings.superMethod(
                "firePropertyChange", "java.lang.String", "java.lang.Object", "java.lang.Object");
        base.addMethod(MethodSpec.methodBuilder("firePropertyChange")
                .addJavadoc("Notifies the listeners of a change, unless the values are equal and not null.\n\n")
                .addJavadoc(
                        "@param name the property\n@param oldValue the value before, or null\n@param newValue the value after, or null\n")
                .addModifiers(isPublic("firePropertyChange", inherited) ? Modifier.PUBLIC : Modifier.PROTECTED)
                .addParameter(String.class, "name")
                .addParameter(Object.class, "oldValue")
                .addParameter(Object.class, "newValue")
                .beginControlFlow("if ($L != null)", getSupport())
                .addStatement("$L.firePropertyChange(name, oldValue, newValue)", getSupport())
                .endControlFlow()
                .build());
        if (surroundings.methodsNamed("getPropertyChangeListeners").isEmpty()) {
            base.addMethod(MethodSpec.methodBuilder("getPropertyChangeListeners")
                    .addJavadoc(
                            "Lists the listeners, so that a subclass can skip an event that has none.\n\n@return a new array\n")
                    .addModifiers(Modifier.PROTECTED)
                    .returns(ArrayTypeName.of(LISTENER))
                    .addStatement(
                            "return $1L == null ? new $2T[0] : $1L.getPropertyChangeListeners()",
                            getSupport(),
                            LISTENER)
                    .build());
        }
    }

    /** Overrides an inherited {@code addPropertyChangeListener}, so that a new listener starts the paths. */
    private void addListenerOverride(TypeSpec.Builder base, boolean named) {
        String name = "addPropertyChangeListener";
        Method inherited = named
                ? surroundings.superMethod(name, "java.lang.String", LISTENER_NAME)
                : surroundings.superMethod(name, LISTENER_NAME);
        if (listenerHook == null
                || inherited == null
                || !inherited.is(Modifier.PUBLIC)
                || !inherited.result().is("void")
                || inherited.is(Modifier.FINAL)
                || inherited.is(Modifier.ABSTRACT)) {
            return;
        }
        MethodSpec.Builder method =
                MethodSpec.methodBuilder(name).addAnnotation(Override.class).addModifiers(Modifier.PUBLIC);
        if (named) {
            method.addParameter(String.class, "name");
        }
        base.addMethod(method.addParameter(LISTENER, "listener")
                .addStatement("super.$L($L)", name, named ? "name, listener" : "listener")
                .addStatement(listenerHook)
                .build());
    }

    private boolean isPublic(String name, @Nullable Method inherited) {
        return inherited != null
                ? inherited.is(Modifier.PUBLIC)
                : surroundings.methodsNamed(name).stream()
                        .anyMatch(method -> method.origin() == Method.Origin.INTERFACE);
    }

    // public void addPropertyChangeListener(String name, PropertyChangeListener listener)
    private MethodSpec listenerMethod(boolean adds, boolean named) {
        String name = (adds ? "add" : "remove") + "PropertyChangeListener";
        String arguments = named ? "name, listener" : "listener";
        MethodSpec.Builder method = MethodSpec.methodBuilder(name)
                .addJavadoc(
                        "$L a listener for $L. Call it on this object's thread.\n\n",
                        adds ? "Adds" : "Removes",
                        named ? "one property" : "all properties")
                .addModifiers(Modifier.PUBLIC);
        if (named) {
            method.addJavadoc("@param name the property; null does nothing\n").addParameter(String.class, "name");
        }
        method.addJavadoc("@param listener the listener; null does nothing\n").addParameter(LISTENER, "listener");
        // A superclass that cannot fire our events still fires its own.
        Method inherited = named
                ? surroundings.superMethod(name, "java.lang.String", LISTENER_NAME)
                : surroundings.superMethod(name, LISTENER_NAME);
        if (inherited != null && !inherited.is(Modifier.ABSTRACT)) {
            method.addAnnotation(Override.class).addStatement("super.$L($L)", name, arguments);
        }
        if (adds) {
            method.beginControlFlow("if ($L == null)", getSupport())
                    .addStatement("$L = new $T<>(this, new $T(this))", getSupportField(), Names.OWNED_VALUE, SUPPORT)
                    .endControlFlow()
                    .addStatement("$L.$L($L)", getSupport(), name, arguments);
            if (listenerHook != null) {
                method.addStatement(listenerHook);
            }
        } else {
            method.beginControlFlow("if ($L != null)", getSupport())
                    .addStatement("$L.$L($L)", getSupport(), name, arguments)
                    .endControlFlow();
        }
        return method.build();
    }

    @Override
    public void addToMetadata(TypeSpec.Builder metadata, CodeBlock.Builder initializer, CodeBlock base) {
        // A component's overloads for primitives box only if it has listeners. Another class's might widen the value.
        Set<TypeName> fired = new LinkedHashSet<>();
        for (Property property : owner.instanceProperties()) {
            boolean typed =
                    isComponent && FIRED_UNBOXED.contains(property.type().plain());
            fired.add(typed ? property.type().plain() : ClassName.OBJECT);
        }
        for (TypeName type : fired) {
            metadata.addMethod(Switch.override("fireBeanEvent", TypeName.VOID)
                    .addParameter(String.class, "name")
                    .addParameter(type, "oldValue")
                    .addParameter(type, "newValue")
                    .addStatement("$L.firePropertyChange(name, oldValue, newValue)", base)
                    .build());
        }
        boolean computes = owner.properties().stream().anyMatch(property -> property.kind() == Kind.COMPUTED);
        if (computes || (!fired.isEmpty() && ownsSupport)) {
            metadata.addMethod(Switch.override("hasBeanListeners", TypeName.BOOLEAN)
                    .addParameter(String.class, "name")
                    .addCode(hasListeners(base))
                    .build());
        }
    }

    private CodeBlock hasListeners(CodeBlock base) {
        if (ownsSupport
                && surroundings.methodsNamed("firePropertyChange").stream()
                        .anyMatch(method -> method.origin() == Method.Origin.OWN_CLASS)) {
            return CodeBlock.of("// The class may pass events on to listeners of its own.\nreturn true;\n");
        }
        if (ownsSupport) {
            return CodeBlock.of("return $1L.$2L != null && $1L.$2L.hasListeners(name);\n", base, getSupport());
        }
        if (!BeanSupport.listsListeners(owner, surroundings)) {
            return CodeBlock.of("// The superclass cannot be asked.\nreturn true;\n");
        }
        return CodeBlock.builder()
                .beginControlFlow("for ($T listener : $L.getPropertyChangeListeners())", LISTENER, base)
                .beginControlFlow(
                        "if (!(listener instanceof $T named) || named.getPropertyName().equals(name))",
                        ClassName.get("java.beans", "PropertyChangeListenerProxy"))
                .addStatement("return true")
                .endControlFlow()
                .endControlFlow()
                .addStatement("return false")
                .build();
    }

    /** An expression for the object's {@code PropertyChangeSupport}, which is null until it has a listener. */
    private String getSupport() {
        return scope.method("findChangeSupport") + "()";
    }

    private String getSupportField() {
        return scope.field("changeSupport");
    }
}
