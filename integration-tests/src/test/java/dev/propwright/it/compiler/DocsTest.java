package dev.propwright.it.compiler;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.propwright.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Java in the README and the manual compiles, and their links lead somewhere. */
class DocsTest {
    private static final Pattern JAVA = Pattern.compile("(?s)```java\n(.*?)```");
    private static final Pattern PRINTS = Pattern.compile("// prints (.*)");
    private static final Pattern TYPE =
            Pattern.compile("(?m)^(?:public |final |abstract )*(?:class|record|enum) (\\w+)");

    private static final String IMPORTS =
            "import dev.propwright.swing.*; import dev.propwright.javafx.*; import java.awt.Component; import java.awt.Color;"
                    + " import java.math.BigDecimal; import java.time.Duration; import javafx.scene.Node; import javafx.scene.control.*; import javafx.scene.layout.Pane; import javafx.scene.paint.Paint;\n";

    @TempDir
    Path folder;

    private static List<Path> pages() throws IOException {
        return Stream.concat(
                        Stream.of("README.md", "CONTRIBUTING.md", "CHANGELOG.md")
                                .map(Workspace.PROJECT::resolve),
                        Workspace.listFiles(Workspace.PROJECT.resolve("docs"), ".md").stream())
                .toList();
    }

    /** All pages are compiled together. A block that declares no class is the body of a method, and prints what its comments say. */
    @Test
    void allJavaCompilesAndPrintsWhatItSays() throws Exception {
        Workspace workspace = new Workspace(folder);
        Map<String, List<String>> printing = new TreeMap<>();
        int blocks = 0;
        for (Path page : pages()) {
            for (String code : JAVA.matcher(Files.readString(page))
                    .results()
                    .map(block -> block.group(1))
                    .toList()) {
                Matcher type = TYPE.matcher(code);
                String snippet = "Snippet" + ++blocks;
                if (page.endsWith("generated-class.md")) {
                    assertThat(code)
                            .isEqualTo(Files.readString(Path.of(
                                    Workspace.PROJECT.toString(),
                                    "processor/src/test/resources/golden",
                                    type.results().findFirst().orElseThrow().group(1) + ".java")));
                } else if (code.matches("(?s)(import|package) .*")) {
                    // What shows its imports has to have them all.
                    workspace.write(
                            "src/" + snippet + "/"
                                    + type.results().findFirst().orElseThrow().group(1) + ".java",
                            ((code.startsWith("import") ? "package docs;" : "") + code).getBytes(UTF_8));
                } else if (type.find()) {
                    workspace.add("docs." + type.group(1), IMPORTS + code);
                } else {
                    workspace.add(
                            "docs." + snippet,
                            IMPORTS + "class " + snippet
                                    + " { static Object run() { List<Object> printed = new ArrayList<>();\n"
                                    + code.replace("System.out.println(", "printed.add(") + "return printed; } }");
                    PRINTS.matcher(code)
                            .results()
                            .forEach(comment -> printing.computeIfAbsent(snippet, name -> new ArrayList<>())
                                    .addAll(List.of(comment.group(1).split(", then ", -1))));
                }
            }
        }
        Workspace.Result result = workspace.compile(Workspace.Compiler.JAVAC);
        result.assertSucceeded();
        assertThat(printing.size()).isGreaterThan(10);
        for (Map.Entry<String, List<String>> expected : printing.entrySet()) {
            assertThat(workspace.run("docs." + expected.getKey()))
                    .isEqualTo(expected.getValue().toString());
        }
    }

    @Test
    void theReadmeCountsLinesTruly() throws IOException {
        assertThat(Files.readString(Workspace.PROJECT.resolve("README.md")))
                .contains("takes %d lines. [By hand](docs/by-hand.md) it takes %d,"
                        .formatted(linesOfJava("README.md", 1), linesOfJava("docs/by-hand.md", Integer.MAX_VALUE)));
    }

    private static long linesOfJava(String page, int blocks) throws IOException {
        return JAVA.matcher(Files.readString(Workspace.PROJECT.resolve(page)))
                .results()
                .limit(blocks)
                .flatMap(block -> block.group(1).lines())
                .filter(line -> !line.isBlank() && !line.startsWith("import "))
                .count();
    }

    @Test
    void allLinksLeadToFiles() throws IOException {
        for (Path page : pages()) {
            Pattern.compile("(?:]\\(|<img src=\")([^)#\"]+)")
                    .matcher(Files.readString(page))
                    .results()
                    .map(link -> page.resolveSibling(link.group(1)))
                    .forEach(target -> assertWithMessage("%s links to %s", page, target)
                            .that(Files.exists(target))
                            .isTrue());
        }
    }
}
