package dev.propwright.processor.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.propwright.processor.model.Callback;
import dev.propwright.processor.model.NameUse;
import dev.propwright.processor.model.Owner;
import dev.propwright.processor.model.PropertyNames;
import dev.propwright.processor.model.Surroundings;
import dev.propwright.processor.model.ToolkitProperty;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Connects {@code @OnChanged} and {@code dependsOn} to Swing's and JavaFX's own properties, and to other classes' attached ones. */
final class ToolkitEmitter {
    private static final ClassName COMPONENT_EVENT = ClassName.get("java.awt.event", "ComponentEvent");
    private static final Map<String, List<String>> PARTS_OF_BOUNDS = Map.of(
            "location", List.of("x", "y"),
            "size", List.of("width", "height"),
            "bounds", List.of("x", "y", "width", "height"));

    private final Context context;
    private final Owner owner;
    private final Surroundings surroundings;
    private int componentListeners;

    ToolkitEmitter(Context context) {
        this.context = context;
        this.owner = context.owner;
        this.surroundings = context.surroundings;
    }

    /** The method that adds the listeners, dependents first; null if there are none. */
    @Nullable
    MethodSpec emitListeners(DeclarationEmitter declarations) {
        CodeBlock.Builder code = CodeBlock.builder();
        Set<String> sourceNames = new HashSet<>();
        for (ToolkitProperty source : context.index.toolkitSources()) {
            if (sourceNames.add(getSourceName(source))) {
                code.add(emitSourceListener(source));
            }
        }
        for (Callback callback : owner.members().callbacks()) {
            for (NameUse use : callback.properties()) {
                if (owner.members().toolkitProperties().containsKey(use.name())) {
                    CodeBlock index = declarations.addCallback(callback.method(), false);
                    code.add(listen(
                            requireNonNull(owner.members().toolkitProperties().get(use.name())), index));
                }
            }
        }
        return code.isEmpty()
                ? null
                : Switch.override("addToolkitListeners", TypeName.VOID)
                        .addStatement("$1T self = ($1T) target", context.baseType())
                        .addCode(code.build())
                        .build();
    }

    // .dependsOnToolkit("font", "bounds")
    static CodeBlock emitDependsOn(Set<ToolkitProperty> sources) {
        CodeBlock.Builder code = CodeBlock.builder();
        Set<CodeBlock> names = new LinkedHashSet<>();
        for (ToolkitProperty source : sources) {
            if (source.source() == ToolkitProperty.Source.ATTACHED) {
                code.add(PathEmitter.emitDependsOn(source));
            } else {
                names.add(CodeBlock.of("$S", getSourceName(source)));
            }
        }
        return (names.isEmpty() ? code : code.add(".dependsOnToolkit($L)", CodeBlock.join(names, ", "))).build();
    }

    /** The parts of the bounds share one name, since one call of {@code setBounds} is one update. */
    private static String getSourceName(ToolkitProperty source) {
        return source.source() == ToolkitProperty.Source.BOUNDS ? "bounds" : source.name();
    }

    private CodeBlock emitSourceListener(ToolkitProperty source) {
        CodeBlock update = CodeBlock.of("CLASS.updateDependents(self, $S)", getSourceName(source));
        return switch (source.source()) {
            case FX_PROPERTY ->
                CodeBlock.of(
                        "$1T.dependOn(self.$2LProperty(), $2S, CLASS, self);\n", Names.FX_PROPERTIES, source.name());
            case ATTACHED -> CodeBlock.of("");
            case BEAN_EVENT ->
                CodeBlock.of("self.addPropertyChangeListener($S, event -> $L);\n", source.name(), update);
            // A window manager moves and hides a window without calling its setters.
            case BOUNDS -> isWindow() ? componentListener("Moved", update, "Resized", update) : CodeBlock.of("");
            default -> isWindow() ? componentListener("Shown", update, "Hidden", update) : CodeBlock.of("");
        };
    }

    private CodeBlock listenToKey(ToolkitProperty attached, CodeBlock reaction) {
        String key = PropertyNames.key(attached.name().substring(attached.name().lastIndexOf('.') + 1));
        return CodeBlock.of(
                "$T.$L.listen($L, (object, oldValue, newValue) -> $L);\n",
                requireNonNull(attached.declarer()),
                key,
                context.self().code(),
                reaction);
    }

    private boolean isWindow() {
        return surroundings.superclassIs("java.awt.Window");
    }

    private CodeBlock listen(ToolkitProperty property, CodeBlock index) {
        return switch (property.source()) {
            case ATTACHED -> listenToKey(property, CodeBlock.of("runCallback(self, $L, oldValue, newValue)", index));
            case BEAN_EVENT -> beanListener(property, index);
            case FX_PROPERTY ->
                CodeBlock.of(
                        "self.$LProperty().addListener((observable, oldValue, newValue) -> runCallback(self, $L, oldValue, newValue));\n",
                        property.name(),
                        index);
            default ->
                componentListener(
                        "Shown",
                        CodeBlock.of("runCallback(self, $L, false, true)", index),
                        "Hidden",
                        CodeBlock.of("runCallback(self, $L, true, false)", index));
        };
    }

    /** An event may carry null for a value that it does not state. A primitive's old value is then the new one. */
    private static CodeBlock beanListener(ToolkitProperty property, CodeBlock index) {
        CodeBlock newValue = property.getter() == null
                ? CodeBlock.of("event.getNewValue()")
                : CodeBlock.of("event.getNewValue() != null ? event.getNewValue() : self.$L()", property.getter());
        String oldValue = property.type().isPrimitive()
                ? "event.getOldValue() != null ? event.getOldValue() : newValue"
                : "event.getOldValue()";
        return CodeBlock.builder()
                .add("self.addPropertyChangeListener($S, event -> {\n$>", property.name())
                .add("$T newValue = $L;\n", Object.class, newValue)
                .add("$T oldValue = $L;\n", Object.class, oldValue)
                .add("runCallback(self, $L, oldValue, newValue);\n", index)
                .add("$<});\n")
                .build();
    }

    /** A local class, since an anonymous one could not be marked as generated. */
    private CodeBlock componentListener(String first, CodeBlock onFirst, String second, CodeBlock onSecond) {
        String name = context.scope
                .nested(first + "Listener" + (++componentListeners == 1 ? "" : componentListeners))
                .simpleName();
        TypeSpec listener = TypeSpec.classBuilder(name)
                .addAnnotation(Names.GENERATED_CODE)
                .superclass(ClassName.get("java.awt.event", "ComponentAdapter"))
                .addMethod(override("component" + first)
                        .addParameter(COMPONENT_EVENT, "event")
                        .addCode("$L;\n", onFirst)
                        .build())
                .addMethod(override("component" + second)
                        .addParameter(COMPONENT_EVENT, "event")
                        .addCode("$L;\n", onSecond)
                        .build())
                .build();
        return CodeBlock.of("$Lself.addComponentListener(new $L());\n", listener, name);
    }

    /** Swing reports bounds and visibility only later, through the event queue, so their setters are overridden. */
    void addSetters(TypeSpec.Builder base) {
        MethodSpec.Builder setBounds = override("setBounds");
        Stream.of("x", "y", "width", "height").forEach(name -> setBounds.addParameter(TypeName.INT, name));
        addSetter(base, setBounds, "setBounds(x, y, width, height)", ToolkitProperty.Source.BOUNDS);
        addSetter(
                base,
                override("setVisible").addParameter(TypeName.BOOLEAN, "visible"),
                "setVisible(visible)",
                ToolkitProperty.Source.COMPONENT_EVENT);
    }

    private void addSetter(TypeSpec.Builder base, MethodSpec.Builder setter, String call, ToolkitProperty.Source kind) {
        boolean isFlag = kind == ToolkitProperty.Source.COMPONENT_EVENT;
        List<ToolkitProperty> sources = context.index.toolkitSources().stream()
                .filter(source -> source.source() == kind)
                .toList();
        if (sources.isEmpty()) {
            return;
        }
        List<String> conditions = new ArrayList<>();
        sources.stream()
                .flatMap(source -> PARTS_OF_BOUNDS.getOrDefault(source.name(), List.of(source.name())).stream())
                .distinct()
                .forEach(part -> {
                    String getter = PropertyNames.getter(part, isFlag);
                    String variable = "old" + PropertyNames.capitalised(part);
                    setter.addStatement("$L $L = $L()", isFlag ? "boolean" : "int", variable, getter);
                    conditions.add(getter + "() != " + variable);
                });
        base.addMethod(setter.addStatement("super.$L", call)
                .beginControlFlow("if ($L)", String.join(" || ", conditions))
                .addStatement("$T.CLASS.updateDependents(this, $S)", context.holder.name, getSourceName(sources.get(0)))
                .endControlFlow()
                .build());
    }

    private static MethodSpec.Builder override(String name) {
        return MethodSpec.methodBuilder(name).addAnnotation(Override.class).addModifiers(Modifier.PUBLIC);
    }
}
