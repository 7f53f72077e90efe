package dev.propwright.processor.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.propwright.processor.model.Property;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Names the indexes by which the runtime knows a class's fields and methods. */
final class MemberIndexes {
    private final ClassName name;
    private final NameAllocator names = new NameAllocator();
    private final Map<String, Constant> properties = new LinkedHashMap<>();
    private final Map<Object, Constant> functions = new LinkedHashMap<>();
    private final Map<Object, Constant> callbacks = new LinkedHashMap<>();

    /** An index, its name, and the expression for it. */
    record Constant(int index, String name, CodeBlock code) {}

    MemberIndexes(ClassName name, List<Property> instanceProperties) {
        this.name = name;
        instanceProperties.forEach(property -> getOrCreateConstant(properties, property.name(), property.name()));
    }

    Constant getPropertyIndex(Property property) {
        return requireNonNull(properties.get(property.name()));
    }

    Constant getPropertyIndex(CallbackIndex.PathValue value) {
        return getOrCreateConstant(properties, value.name(), value.getIdentifier());
    }

    /** For a validator, coercer, computing method or default. Equal keys get the same index. */
    Constant getFunctionIndex(Object key, String preferredName) {
        return getOrCreateConstant(functions, key, preferredName);
    }

    /** For what runs after a change. Equal keys get the same index. */
    Constant getCallbackIndex(Object key, String preferredName) {
        return getOrCreateConstant(callbacks, key, preferredName);
    }

    private <K> Constant getOrCreateConstant(Map<K, Constant> group, K key, String preferredName) {
        Constant constant = group.get(key);
        if (constant == null) {
            // Without a tag, JavaPoet would draw a secure random one.
            String uniqueName = names.newName(preferredName, new Object());
            constant = new Constant(group.size(), uniqueName, CodeBlock.of("$T.$L", name, uniqueName));
            group.put(key, constant);
        }
        return constant;
    }

    // private interface MemberIndex { int value = 0, maximum = 1; int clamp = 0; }
    /** The compiler copies each constant to where it is used, so the interface is never loaded. */
    Optional<TypeSpec> emitInterface() {
        TypeSpec.Builder type = TypeSpec.interfaceBuilder(name)
                .addJavadoc("The indexes by which the runtime knows properties, functions and callbacks.\n")
                .addModifiers(Modifier.PRIVATE);
        List<Collection<Constant>> groups = Stream.of(properties.values(), functions.values(), callbacks.values())
                .filter(group -> !group.isEmpty())
                .toList();
        for (Collection<Constant> group : groups) {
            // JavaPoet declares one variable at a time, so the others are part of the first one's initializer.
            String rest = group.stream()
                    .skip(1)
                    .map(constant -> ", " + constant.name + " = " + constant.index)
                    .collect(Collectors.joining());
            type.addField(FieldSpec.builder(
                            TypeName.INT,
                            group.iterator().next().name,
                            Modifier.PUBLIC,
                            Modifier.STATIC,
                            Modifier.FINAL)
                    .initializer("0$L", rest)
                    .build());
        }
        return groups.isEmpty() ? Optional.empty() : Optional.of(type.build());
    }
}
