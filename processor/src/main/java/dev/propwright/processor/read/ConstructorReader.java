package dev.propwright.processor.read;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterSpec;
import dev.propwright.processor.model.Constructor;
import dev.propwright.processor.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Finds the superclass's constructors that the base can repeat. */
final class ConstructorReader {
    private final Compilation compilation;
    private final TypeElement owner;
    private final TypeReader types;

    ConstructorReader(Compilation compilation, TypeElement owner, TypeReader types) {
        this.compilation = compilation;
        this.owner = owner;
        this.types = types;
    }

    /** Sorted, since compilers list the members of a class file in different orders. */
    List<Constructor> mirror(DeclaredType superclass) {
        Ancestor ancestor = Ancestor.of(superclass, compilation.types);
        Map<String, Constructor> bySignature = new TreeMap<>();
        for (ExecutableElement constructor :
                ElementFilter.constructorsIn(ancestor.element().getEnclosedElements())) {
            if (Mirrors.isReachable(constructor, Mirrors.packageOf(owner))) {
                UnaryOperator<TypeMirror> adapt = adapter(ancestor, constructor);
                List<TypeMirror> parameters = constructor.getParameters().stream()
                        .map(parameter -> adapt.apply(compilation.hierarchy.typeOf(parameter, constructor)))
                        .toList();
                List<TypeMirror> exceptions =
                        constructor.getThrownTypes().stream().map(adapt).toList();
                if (Stream.concat(parameters.stream(), exceptions.stream()).noneMatch(this::isHidden)) {
                    bySignature.putIfAbsent(
                            (char) ('0' + parameters.size())
                                    + parameters.stream().map(Mirrors::erasure).collect(Collectors.joining(",")),
                            mirror(constructor, parameters, exceptions, adapt));
                }
            }
        }
        return List.copyOf(bySignature.values());
    }

    private UnaryOperator<TypeMirror> adapter(Ancestor ancestor, ExecutableElement constructor) {
        return type -> ancestor.specialise(
                compilation.hierarchy.resolve(type, requireNonNull(Mirrors.outerOf(constructor))), compilation.types);
    }

    private boolean isHidden(TypeMirror type) {
        return Mirrors.contains(
                type, part -> part.getKind() == TypeKind.DECLARED && types.isHidden(Mirrors.element(part)));
    }

    private Constructor mirror(
            ExecutableElement constructor,
            List<TypeMirror> parameters,
            List<TypeMirror> exceptions,
            UnaryOperator<TypeMirror> adapt) {
        // A constructor's own type variable must not hide one of the class's that now appears beside it.
        Set<String> taken =
                owner.getTypeParameters().stream().map(Mirrors::simpleName).collect(Collectors.toSet());
        for (TypeParameterElement variable : constructor.getTypeParameters()) {
            String name = Mirrors.simpleName(variable);
            while (!taken.add(name)) {
                name += "2";
            }
            types.rename(variable, name);
        }
        List<ParameterSpec> specs = new ArrayList<>();
        NameAllocator names = new NameAllocator();
        for (int i = 0; i < parameters.size(); i++) {
            Type type = types.read(parameters.get(i));
            specs.add(ParameterSpec.builder(
                            type.annotated(),
                            names.newName(nameOf(constructor.getParameters().get(i), type), i))
                    .build());
            if (constructor.isVarArgs()
                    && i == parameters.size() - 1
                    && !type.plain().equals(type.reified())) {
                types.lints.addAll(List.of("unchecked", "varargs"));
            }
        }
        types.noteDeprecation(constructor);
        return new Constructor(
                constructor.getTypeParameters().stream()
                        .map(variable -> types.declare(variable, adapt))
                        .toList(),
                specs,
                exceptions.stream()
                        .map(exception -> types.read(exception).plain())
                        .toList(),
                constructor.isVarArgs(),
                constructor.getAnnotationMirrors().stream()
                        .filter(annotation -> Set.of("java.lang.Deprecated", "java.lang.SafeVarargs")
                                .contains(Mirrors.name(annotation)))
                        .map(types::copy)
                        .toList());
    }

    /** A class file often has no parameter names, and {@code layoutManager} reads better than {@code arg0}. */
    private static String nameOf(VariableElement parameter, Type type) {
        String name = Mirrors.simpleName(parameter);
        if (!name.matches("arg\\d+")) {
            return name;
        }
        String simple = type.display().replaceAll("[<\\[].*", "");
        return type.isPrimitive()
                ? simple + "Value"
                : simple.substring(0, 1).toLowerCase(Locale.ROOT) + simple.substring(1);
    }
}
