package dev.propwright.it.compiler;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.propwright.testing.Workspace;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A library moves from hand-written properties to generated ones, and its users notice nothing. */
class LibraryTest {
    private static final String FX =
            "import javafx.beans.property.*; import javafx.collections.*; import javafx.css.*; import javafx.scene.layout.Region; ";

    @TempDir
    Path folder;

    static Stream<Arguments> twins() throws IOException {
        return Workspace.readCases("twins.txt");
    }

    @ParameterizedTest(name = "{0} on {1}")
    @MethodSource("twins")
    void aClientOfTheHandWrittenClassRunsOnItsTwin(String title, Workspace.Compiler compiler, String text)
            throws Exception {
        String[] parts = text.split("(?m)^--.*\n", -1);
        Workspace byHand = new Workspace(folder.resolve("hand")).add("lib.A", FX + parts[0]);
        Workspace twin = new Workspace(folder.resolve("twin")).add("lib.A", FX + parts[1]);
        byHand.compile(Workspace.Compiler.JAVAC).assertSucceeded();
        twin.compile(compiler).assertSucceeded();
        assertThat(members(twin)).containsAtLeastElementsIn(members(byHand));

        Workspace client = new Workspace(folder.resolve("client"))
                .add("app.Client", FX + "import lib.A; class Client { static Object run() { " + parts[2] + "} }");
        String expected = title.substring(title.indexOf("-> ") + 3);
        client.classPath.add(byHand.classes);
        client.compile(Workspace.Compiler.JAVAC).assertSucceeded();
        assertThat(client.run("app.Client")).isEqualTo(expected);
        client.classPath.set(client.classPath.indexOf(byHand.classes), twin.classes);
        assertThat(client.run("app.Client")).isEqualTo(expected);
    }

    /** Each public and protected member as a user of the class sees it, whichever class declares it. */
    private static Collection<String> members(Workspace library) throws Exception {
        Map<String, String> members = new TreeMap<>();
        try (URLClassLoader loader = library.loader()) {
            for (Class<?> type = loader.loadClass("lib.A");
                    type.getPackageName().equals("lib");
                    type = type.getSuperclass()) {
                for (Method method : type.getDeclaredMethods()) {
                    if (!method.isBridge()) {
                        members.putIfAbsent(
                                method.getName() + Arrays.toString(method.getParameterTypes()),
                                method.toGenericString());
                    }
                }
                for (Field field : type.getDeclaredFields()) {
                    members.putIfAbsent(field.getName(), field.toGenericString());
                }
            }
        }
        return members.values().stream()
                .filter(member -> member.matches("(public|protected) .*"))
                .map(member -> member.replace("lib.ABase.", "lib.A."))
                .toList();
    }

    @Test
    void aUserOfTheAccessorsNeedsNoPropwrightToCompile() throws Exception {
        Workspace library = new Workspace(folder.resolve("library")).add("lib.A", """
                @SuppressWarnings("serial") @DependencyObject(extending = JPanel.class)
                public class A extends ABase { @DependencyProperty(inherits = true) private int gap; }""");
        library.compile(Workspace.Compiler.JAVAC).assertSucceeded();
        Workspace user = new Workspace(folder.resolve("user"))
                .write("src/User.java", "class User { int gap = new lib.A().getGap(); }".getBytes(UTF_8));
        user.classPath.clear();
        user.classPath.add(library.classes);
        user.compile(Workspace.Compiler.JAVAC, "-proc:none", "-Werror").assertClean();
    }

    @Test
    void theControlsJavadocPageDescribesItsProperties() throws Exception {
        Workspace library = new Workspace(folder).write("src/lib/Dial.java", """
                package lib;
                import dev.propwright.annotations.*;
                import java.util.List;
                /** A dial. */
                @DependencyObject(extending = javafx.scene.Group.class)
                public class Dial extends DialBase {
                    /**
                     * The needle's angle &amp; {@code a < b}, as {@link #reset()} and {@link List} say.
                     *
                     * @since 1.4
                     */
                    @DependencyProperty private double angle;
                    /** Makes one. */
                    public Dial() {}
                    /** Goes back. */
                    public void reset() {}
                }""".getBytes(UTF_8));
        library.compile(Workspace.Compiler.JAVAC).assertSucceeded();
        library.execute(List.of(
                        Workspace.getToolPath("javadoc"),
                        "-quiet",
                        "-Xdoclint:all",
                        "-Werror",
                        "-d",
                        "pages",
                        "-cp",
                        Workspace.join(library.classPath),
                        "-sourcepath",
                        "src" + File.pathSeparator + "generated",
                        "lib"))
                .assertSucceeded();
        String page = Files.readString(folder.resolve("pages/lib/Dial.html"));
        for (String expected : List.of(
                "Property Summary", "setAngle", "angle &amp; <code>a &lt; b</code>", "href=\"#reset()\"", "1.4")) {
            assertThat(page).contains(expected);
        }
        assertThat(Files.exists(folder.resolve("pages/lib/DialBase.html"))).isFalse();
    }
}
