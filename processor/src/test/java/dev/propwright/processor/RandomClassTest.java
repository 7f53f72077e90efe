package dev.propwright.processor;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.propwright.testing.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;

/** Random annotated classes, legal and not: each compiles and runs, or gets only catalogue messages. */
class RandomClassTest {
    private static final List<String> SUPERCLASSES = List.of(
            "Object",
            "Object",
            "JPanel",
            "JLabel",
            "javafx.scene.Group",
            "javafx.scene.canvas.Canvas",
            "Parent",
            "Parent");
    private static final List<String> TYPES = List.of(
            "int",
            "boolean",
            "double",
            "char",
            "String",
            "Integer",
            "T",
            "T[]",
            "List<T>",
            "Map<String, ? super T>",
            "int[]",
            "Mode",
            "Object",
            "javafx.collections.ObservableList<String>",
            "A<T>");
    private static final List<String> NAMES = List.of(
            "a", "old", "self", "store", "value", "done", "aState", "target", "java", "TABLE_X", "x$y", "failure");

    @net.jqwik.api.Property(seed = "6", tries = 120, shrinking = net.jqwik.api.ShrinkingMode.OFF)
    void compile_randomClass_neverFailsInGeneratedCode(@ForAll long seed) throws Exception {
        Dice dice = new Dice(new Random(seed));
        String source = dice.source();
        Path directory = Files.createDirectories(Path.of("target/random-class").toAbsolutePath());
        Workspace.delete(directory);
        Workspace workspace = new Workspace(directory)
                .add("p.Parent", "public class Parent extends ParentBase { @DependencyProperty private int level; }")
                .add("p.A", source);
        Workspace.Result result = workspace.compile(seed % 4 == 0 ? Workspace.Compiler.ECJ : Workspace.Compiler.JAVAC);
        String report = source + "\n" + result.output();

        assertWithMessage(report).that(result.output()).doesNotContain(workspace.generated.toString());
        assertWithMessage(report).that(result.output()).doesNotContain("PropwrightInternalError");
        assertWithMessage(report).that(result.succeeded() || dice.mayBeWrong).isTrue();
        if (result.succeeded()) {
            assertWithMessage(report).that(workspace.run("p.A")).isEqualTo("ran");
        } else {
            assertWithMessage(report)
                    .that(Pattern.compile("\\[Propwright")
                            .matcher(result.output())
                            .results()
                            .count())
                    .isEqualTo(result.errorCount());
        }
    }

    private static final class Dice {
        private final Random random;
        private final boolean mayBeWrong;
        private final List<String> names = new ArrayList<>(NAMES);
        private final List<String> declared = new ArrayList<>();

        Dice(Random random) {
            this.random = random;
            this.mayBeWrong = random.nextBoolean();
            Collections.shuffle(names, random);
        }

        private String pick(List<String> choices) {
            return choices.get(random.nextInt(choices.size()));
        }

        /** The right text, or now and then one of the wrong ones. */
        private String or(String right, String... wrong) {
            return mayBeWrong && random.nextInt(12) == 0 ? pick(List.of(wrong)) : right;
        }

        private String access() {
            return pick(List.of("", "private ", "protected ", "public "));
        }

        String source() {
            String superclass = pick(SUPERCLASSES);
            StringBuilder body = new StringBuilder();
            for (String field : names.subList(0, 1 + random.nextInt(5))) {
                body.append(property(field, superclass.matches("J.*|.*Group")));
            }
            return """
                    @SuppressWarnings("serial") @DependencyObject(extending = %s.class, flavor = Flavor.%s)
                    public class A<T extends Comparable<T>> extends ABase<T> {
                    enum Mode { ON }
                    %s
                    @SuppressWarnings("unchecked") static Object run() {
                        A<String> a = new A<>();
                        for (PropertyKey<?, ?> key : PropertyKey.allOf(A.class)) {
                            PropertyKey<Object, Object> any = (PropertyKey<Object, Object>) key;
                            any.listen(a, (t, o, n) -> {});
                            if (!key.isReadOnly()) { any.set(a, any.get(a)); any.clear(a); }
                        }
                        return "ran";
                    } }""".formatted(
                            or(superclass, "String", "Runnable", "ArrayList"),
                            or(pick(List.of("AUTO", "AUTO", "PLAIN", "BEANS", "JAVAFX")), "SWING"),
                            body);
        }

        private String property(String field, boolean inTree) {
            String type = pick(TYPES);
            String name = field.equals("TABLE_X") ? "tableX" : field;
            String options = or(
                    pick(
                            inTree
                                    ? List.of(
                                            "",
                                            "affects = RENDER",
                                            "affects = {MEASURE, PARENT_ARRANGE}",
                                            "inherits = true")
                                    : List.of("", "readOnly = true")),
                    "affects = ARRANGE",
                    "name = \"a\"",
                    "name = \"1\"",
                    "name = \"name\"");
            String dependsOn = declared.isEmpty() ? "{}" : '"' + or(pick(declared), name, "nothing") + '"';
            String named = '"' + or(name, "nothing", "level", "enabled") + '"';
            String id = field + random.nextInt(1000);
            StringBuilder text = new StringBuilder();
            declared.add(name);
            text.append("@DependencyProperty(" + options + ") " + or("", "@Css(\"-x\") ", "@CssPseudoClass(\"x\") ")
                    + access() + type + " " + field + ";\n");
            if (random.nextBoolean()) {
                String parameters = pick(List.of("", type + " n", type + " o, " + type + " n", "Object n"));
                text.append("@OnChanged(" + named + ") " + access() + "void on" + id + "("
                        + or(parameters, "long n", "int a, int b, int c") + ") " + or("", "throws Exception")
                        + " {}\n");
            }
            if (random.nextBoolean()) {
                text.append("@Coerce(value = " + named + ", dependsOn = " + dependsOn + ") " + access() + type + " fit"
                        + id + "(" + type + " v) { return v; }\n");
            }
            if (random.nextBoolean()) {
                text.append("@Validate(" + named + ") " + access() + or("boolean", "Boolean") + " ok" + id + "(" + type
                        + " v) { return true; }\n");
            }
            if (random.nextInt(3) == 0) {
                text.append("@ComputedProperty(dependsOn = " + named + ") " + access() + type + " computeFrom"
                        + declared.size() + "() { return " + field + "; }\n");
            }
            return text.toString();
        }
    }
}
