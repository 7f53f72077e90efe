package dev.propwright.processor.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.propwright.processor.diagnostic.Problem;
import dev.propwright.processor.model.Kind;
import dev.propwright.processor.model.Library;
import dev.propwright.processor.model.Method;
import dev.propwright.processor.model.MissingBase;
import dev.propwright.processor.model.Owner;
import dev.propwright.processor.model.Property;
import dev.propwright.processor.model.PropertyNames;
import dev.propwright.processor.model.Surroundings;
import dev.propwright.processor.model.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes a base for a class that has errors, so that they do not drown in missing symbols. It never runs. */
public final class StandInEmitter {
    private StandInEmitter() {}

    public static String emit(MissingBase missing) {
        TypeSpec.Builder base = (missing.isImplemented()
                        ? TypeSpec.interfaceBuilder(missing.name())
                        : TypeSpec.classBuilder(missing.name()).addModifiers(Modifier.ABSTRACT))
                .addJavadoc("A stand-in until the errors in its subclass are fixed.\n")
                .addAnnotation(AnnotationSpec.builder(Names.GENERATED_BASE).build());

        missing.typeVariables().forEach(name -> base.addTypeVariable(TypeVariableName.get(name)));
        return JavaFile.builder(missing.name().packageName(), base.build())
                .build()
                .toString();
    }

    public static String emit(Owner owner, Surroundings surroundings, List<Problem> problems) {
        TypeSpec.Builder base = BaseShell.declare(owner)
                .addJavadoc("A stand-in until the errors in {@code $L} are fixed.\n", owner.simpleName())
                .addAnnotation(BaseShell.suppressing(List.of(
                        "all",
                        "auxiliaryclass",
                        "deprecation",
                        "exports",
                        "rawtypes",
                        "removal",
                        "serial",
                        "unchecked",
                        "varargs")));
        boolean hasRuntime = surroundings.sees(Library.RUNTIME);
        Scope scope = new Scope(owner, surroundings);
        Signatures signatures = new Signatures(owner, surroundings);
        Set<String> taken = new HashSet<>();
        owner.lineage()
                .inherited()
                .forEach(property -> taken.addAll(
                        List.of(PropertyNames.key(property.name()), PropertyNames.setter(property.name()))));
        List<Property> kept = owner.properties().stream()
                .filter(property -> isNameable(property) && taken.add(property.key()) && taken.add(property.setter()))
                .toList();
        for (Property property : kept) {
            boolean sound = problems.stream()
                    .map(problem -> problem.site().member())
                    .noneMatch(member -> Stream.of(
                                    property.member().name(),
                                    property.getter(),
                                    property.setter(),
                                    PropertyNames.fxMethod(property.name()))
                            .anyMatch(name -> name.equals(member)));
            if (hasRuntime) {
                base.addField(signatures.key(property).initializer("null").build());
            }
            add(base, owner, surroundings, sound, getter(signatures, surroundings, property));
            addOverridden(base, surroundings, property, problems);
            if (property.kind() != Kind.COMPUTED) {
                add(base, owner, surroundings, sound, signatures.setter(property, scope.parameter(property)));
            }
            if (owner.flavor().hasFxProperty(property.kind()) && surroundings.sees(Library.JAVAFX_BASE)) {
                add(base, owner, surroundings, sound, signatures.fxProperty(property));
                MethodSpec.Builder writable = signatures.writableProperty(property);
                if (writable != null) {
                    add(base, owner, surroundings, sound, writable);
                }
            }
        }
        MethodSpec.Builder initializeProperties = PathEmitter.createInitializer(owner, surroundings);
        if (initializeProperties != null) {
            base.addMethod(initializeProperties.build());
        }
        if (hasRuntime) {
            base.addAnnotation(BaseShell.marker(owner, kept));
        }
        return BaseShell.source(owner, surroundings, base);
    }

    /** An unknown type is read as {@code Object}, and whoever calls its getter should not be blamed. */
    private static MethodSpec.Builder getter(Signatures signatures, Surroundings surroundings, Property property) {
        MethodSpec.Builder getter = signatures.getter(property);
        TypeVariableName any = TypeVariableName.get("ANY");
        boolean isDeclaredElsewhere =
                !surroundings.methodsNamed(property.getter()).isEmpty();
        return property.type().is("java.lang.Object")
                        && property.type().plain().equals(ClassName.OBJECT)
                        && !isDeclaredElsewhere
                ? getter.addTypeVariable(any).returns(any)
                : getter;
    }

    /** Gives a faulty accessor of the class's own something to override, or ecj would blame it a second time. */
    private static void addOverridden(
            TypeSpec.Builder base, Surroundings surroundings, Property property, List<Problem> problems) {
        for (String name : List.of(property.getter(), property.setter(), PropertyNames.fxMethod(property.name()))) {
            List<Method> named = surroundings.methodsNamed(name);
            Method own = named.size() == 1 ? named.get(0) : null;
            if (own != null
                    && own.overrides()
                    && !own.is(Modifier.PRIVATE)
                    && !own.is(Modifier.STATIC)
                    && own.parameters().size() == (name.equals(property.setter()) ? 1 : 0)
                    && problems.stream().anyMatch(problem -> problem.site().equals(own.site()))) {
                MethodSpec.Builder method = MethodSpec.methodBuilder(name).returns(erasure(own.result()));
                // JavaPoet prints a type variable's name as it is, which suits any erasure.
                own.parameters().forEach(type -> method.addParameter(TypeVariableName.get(type), "value"));
                base.addMethod(method.addStatement("throw new $T()", UnsupportedOperationException.class)
                        .build());
            }
        }
    }

    private static TypeName erasure(Type type) {
        return type.is("void") ? TypeName.VOID : type.isPrimitive() ? type.plain() : type.erased();
    }

    private static boolean isNameable(Property property) {
        Type target = property.target();
        boolean targetFits = target == null
                || (target.hidden() == null
                        && !target.isPrimitive()
                        && !target.is("void")
                        && property.member().isStatic());
        return PropertyNames.isLegal(property.name())
                && property.type().hidden() == null
                && !property.type().is("void")
                && !property.member().isGeneric()
                && targetFits;
    }

    /** Leaves out an accessor of a faulty property if it might itself collide. */
    private static void add(
            TypeSpec.Builder base, Owner owner, Surroundings surroundings, boolean sound, MethodSpec.Builder builder) {
        MethodSpec method = builder.addStatement(
                        "throw new $T($S)",
                        UnsupportedOperationException.class,
                        owner.simpleName() + " had errors when its base was generated")
                .build();
        if (sound
                || surroundings.methodsNamed(method.name()).stream()
                        .noneMatch(other ->
                                other.parameters().size() == method.parameters().size())) {
            base.addMethod(method);
        }
    }
}
