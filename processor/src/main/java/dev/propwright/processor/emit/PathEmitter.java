package dev.propwright.processor.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.propwright.processor.model.DependencyPath;
import dev.propwright.processor.model.Owner;
import dev.propwright.processor.model.PathObservers;
import dev.propwright.processor.model.PropertyNames;
import dev.propwright.processor.model.Surroundings;
import dev.propwright.processor.model.ToolkitProperty;
import org.jspecify.annotations.Nullable;

/** Writes paths, link by link, and the methods of the base that start them. */
final class PathEmitter {
    private PathEmitter() {}

    // .dependsOn(new PropertyPath()
    //         .property(Invoice.class, "lines").elements().property(Line.class, "amount"))
    static CodeBlock emitDependsOn(Context context, DependencyPath path) {
        CodeBlock.Builder code = CodeBlock.builder()
                .add(".dependsOn(new $T()", Names.PROPERTY_PATH)
                .add(path.startsInSuperclass() ? ".startsInSuperclass()" : "");
        path.links().forEach(link -> code.add(emitLink(context, link)));
        return code.add(")").build();
    }

    /** Another class's attached property on this object is a path of one link. */
    static CodeBlock emitDependsOn(ToolkitProperty attached) {
        return CodeBlock.of(
                ".dependsOn(new $T().startsInSuperclass().property($T.class, $S))",
                Names.PROPERTY_PATH,
                requireNonNull(attached.declarer()),
                attached.name().substring(attached.name().lastIndexOf('.') + 1));
    }

    /** Each link names its class, which also tells an incremental build to write the base again when that changes. */
    private static CodeBlock emitLink(Context context, DependencyPath.Link link) {
        TypeName type = link.from().erased();
        return switch (link.kind()) {
            case PROPERTY -> CodeBlock.of(".property($T.class, $S)", type, link.name());
            case FX_PROPERTY ->
                CodeBlock.of(
                        ".property($T.createLink($T.class, source -> source.$L()))",
                        Names.FX_PROPERTIES,
                        type,
                        PropertyNames.fxMethod(link.name()));
            case BEAN_PROPERTY -> emitBeanLink(link);
            case FINAL_FIELD ->
                CodeBlock.of(
                        ".constant(source -> $L)",
                        context.access.readAsObject(
                                requireNonNull(link.field()),
                                CodeBlock.of("source"),
                                link.from().reified()));
            case COLLECTION_GETTER ->
                CodeBlock.of(
                        ".constant(source -> (($T) source).$L())",
                        link.from().reified(),
                        requireNonNull(link.getter()));
            case OPTIONAL_VALUE -> CodeBlock.of(".optionalValue()");
            case ELEMENTS -> CodeBlock.of(".elements()");
        };
    }

    private static CodeBlock emitBeanLink(DependencyPath.Link link) {
        DependencyPath.BeanListeners listeners = requireNonNull(link.beanListeners());
        CodeBlock arguments =
                listeners.takeName() ? CodeBlock.of("$S, listener", link.name()) : CodeBlock.of("listener");
        return CodeBlock.of(
                ".property($T.createLink($T.class, $S, bean -> bean.$L(), (bean, listener) -> $L, (bean, listener) -> $L))",
                Names.BEAN_PROPERTIES,
                link.from().erased(),
                link.name(),
                requireNonNull(link.getter()),
                CodeBlock.of("bean.addPropertyChangeListener($L)", arguments),
                listeners.canRemove() ? CodeBlock.of("bean.removePropertyChangeListener($L)", arguments) : "{}");
    }

    /** Starts {@code initializeProperties()}; returns null if no constructor can need it. */
    static MethodSpec.@Nullable Builder createInitializer(Owner owner, Surroundings surroundings) {
        PathObservers observers = PathObservers.of(owner, surroundings);
        if (observers.observedLinks().isEmpty()) {
            return null;
        }
        return MethodSpec.methodBuilder(observers.initializerName()).addJavadoc("""
                Reads the links of all paths, and observes them from now on. Call it at the end of a constructor that
                assigns the first link of a path.
                """);
    }
}
