package dev.propwright.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** One method of a metadata class that selects a case by index: a switch, where lambdas would each cost a class. */
final class Switch {
    /** HotSpot compiles no method of more than 8,000 bytes, and a case takes up to 40. */
    private static final int CASES_PER_METHOD = 150;

    private final String name;
    private final TypeName result;
    private final String selector;
    private final List<ParameterSpec> furtherParameters = new ArrayList<>();
    private boolean callsUserCode;
    private final Map<Integer, Case> cases = new TreeMap<>();

    private record Case(CodeBlock label, CodeBlock body) {}

    Switch(String name, TypeName result, String selector) {
        this.name = name;
        this.result = result;
        this.selector = selector;
    }

    static MethodSpec.Builder override(String name, TypeName result) {
        return MethodSpec.methodBuilder(name)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(result)
                .addParameter(ClassName.OBJECT, "target");
    }

    Switch withParameter(TypeName type, String parameter) {
        furtherParameters.add(ParameterSpec.builder(type, parameter).build());
        return this;
    }

    /** A member has one case, however many properties it serves. */
    void addCase(MemberIndexes.Constant member, CodeBlock body) {
        cases.putIfAbsent(member.index(), new Case(member.code(), body));
    }

    Switch withThrowsClause() {
        callsUserCode = true;
        return this;
    }

    // public double getDouble(Object target, int property) { return switch (property) { case MemberIndex.value -> ...;
    // }; }
    void addTo(TypeSpec.Builder metadata) {
        if (cases.size() <= CASES_PER_METHOD) {
            if (!cases.isEmpty()) {
                metadata.addMethod(complete(override(name, result), selector, cases));
            }
            return;
        }
        Map<Integer, Map<Integer, Case>> groups = new TreeMap<>();
        cases.forEach((index, code) -> groups.computeIfAbsent(index / CASES_PER_METHOD, group -> new TreeMap<>())
                .put(index, code));
        String arguments = Stream.concat(
                        Stream.of("target", selector),
                        furtherParameters.stream().map(ParameterSpec::name))
                .collect(Collectors.joining(", "));
        Map<Integer, Case> calls = new TreeMap<>();
        groups.keySet()
                .forEach(group -> calls.put(
                        group, new Case(CodeBlock.of("$L", group), CodeBlock.of("$L$L($L)", name, group, arguments))));
        metadata.addMethod(complete(override(name, result), selector + " / " + CASES_PER_METHOD, calls));
        groups.forEach((group, part) -> metadata.addMethod(complete(
                MethodSpec.methodBuilder(name + group)
                        .addModifiers(Modifier.PRIVATE)
                        .returns(result)
                        .addParameter(ClassName.OBJECT, "target"),
                selector,
                part)));
    }

    private MethodSpec complete(MethodSpec.Builder method, String subject, Map<Integer, Case> cases) {
        method.addParameter(TypeName.INT, selector).addParameters(furtherParameters);
        if (callsUserCode) {
            method.addException(ClassName.get("java.lang", "Throwable"));
        }
        boolean returns = !result.equals(TypeName.VOID);
        if (cases.size() == 1) {
            return method.addCode(
                            returns ? "return $L;\n" : "$L;\n",
                            cases.values().iterator().next().body)
                    .build();
        }
        method.addCode("$Lswitch ($L) {\n$>", returns ? "return " : "", subject);
        cases.values()
                .forEach(each -> method.addCode("case ")
                        .addCode(each.label)
                        .addCode(" -> ")
                        .addCode(each.body)
                        .addCode(";\n"));
        return method.addCode("default -> throw unknownIndex($L);\n$<}$L\n", selector, returns ? ";" : "")
                .build();
    }
}
