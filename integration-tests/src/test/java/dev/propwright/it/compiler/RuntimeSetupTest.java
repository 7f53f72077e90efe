package dev.propwright.it.compiler;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.propwright.PropertyRef;
import dev.propwright.it.bindings.Person;
import dev.propwright.it.support.Checks;
import dev.propwright.testing.Workspace;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What needs a class loader or a JVM of its own. */
class RuntimeSetupTest {
    @TempDir
    Path folder;

    @Test
    void firstUseFromTwoThreadsNeitherDeadlocksNorSeesNull() throws Exception {
        Workspace workspace = new Workspace(folder).add("p.A", """
                class A extends ABase {
                    static final String EARLY = getSide(new Object());
                    @AttachedProperty private static final String side = String.valueOf(System.nanoTime() != 0);
                    @DependencyProperty private int x;
                    @OnChanged("side") private static void m(Object target) {}
                }""").add("p.Race", """
                import java.util.concurrent.*;
                class Race {
                    static Object run() throws Exception {
                        CyclicBarrier start = new CyclicBarrier(2);
                        FutureTask<String> byKey = new FutureTask<>(() -> { start.await(); return ABase.SIDE_PROPERTY.get("target"); });
                        FutureTask<String> byConstructor = new FutureTask<>(() -> { start.await(); return A.getSide(new A()); });
                        for (Runnable task : List.of(byKey, byConstructor)) {
                            Thread thread = new Thread(task);
                            thread.setDaemon(true);
                            thread.start();
                        }
                        return byKey.get(30, TimeUnit.SECONDS) + byConstructor.get(30, TimeUnit.SECONDS);
                    }
                }""");
        workspace.compile(Workspace.Compiler.JAVAC).assertClean();
        for (int attempt = 0; attempt < 50; attempt++) {
            assertThat(workspace.run("p.Race")).isEqualTo("truetrue");
        }
    }

    @Test
    void keysDoNotInitialiseTheUsersClass() throws Exception {
        Workspace workspace = new Workspace(folder).add("p.A", """
                class A extends ABase {
                    static { Probe.seen = true; }
                    @AttachedProperty private static final Object side = new Object();
                    @DependencyProperty private int x;
                }
                class Probe {
                    static boolean seen;
                    static Object run() { return PropertyKey.allOf(A.class) + " " + seen; }
                }""");
        workspace.compile(Workspace.Compiler.JAVAC).assertClean();
        assertThat(workspace.run("p.Probe")).isEqualTo("[A.side, A.x] false");
    }

    @ParameterizedTest
    @CsvSource({
        "dev.propwright, PLAIN, Object, propwright-(annotations|runtime).*",
        "dev.propwright.swing, AUTO, javax.swing.JPanel, propwright-(annotations|runtime|swing).*",
        "dev.propwright.javafx, JAVAFX, Object, propwright-(annotations|runtime|javafx).*|javafx-base-[\\d.]+-.*",
        "dev.propwright.javafx; requires javafx.graphics, AUTO, javafx.scene.Group, propwright-(annotations|runtime|javafx).*|javafx-(base|graphics)-[\\d.]+-.*"
    })
    void aModuleNeedsOnlyItsOwnToolkitAndOpensNothing(String requires, String flavor, String superclass, String jars)
            throws Exception {
        Workspace workspace = new Workspace(folder)
                .write("src/module-info.java", ("module app { requires " + requires + "; exports p; }").getBytes(UTF_8))
                .write("src/p/A.java", """
                        package p;
                        import dev.propwright.annotations.*;
                        @SuppressWarnings({"serial", "exports"}) @DependencyObject(extending = %s.class, flavor = Flavor.%s)
                        public class A extends ABase {
                            @DependencyProperty private int v;
                            @AttachedProperty(inherits = true) private static final int w = 0;
                            private A() {}
                            @OnChanged("v") private void changed() { setW(this, v); }
                            public static void main(String[] args) {
                                A a = new A();
                                A b = new A();
                                V_PROPERTY.of(b).bind(V_PROPERTY.of(a));
                                a.setV(4);
                                System.out.println(getW(b) + %s);
                            }
                        }""".formatted(
                                superclass, flavor, requires.contains("javafx") ? "b.vProperty().get()" : "b.getV()")
                        .getBytes(UTF_8));
        List<Path> modules = new ArrayList<>(Workspace.findLibraries(name -> name.matches(jars)));
        workspace.classPath.clear();
        workspace
                .compile(Workspace.Compiler.JAVAC, "--module-path", Workspace.join(modules))
                .assertClean();
        modules.add(workspace.classes);
        assertThat(workspace
                        .execute(List.of(
                                Workspace.getToolPath("java"),
                                "-Djava.awt.headless=true",
                                // Later JDKs warn when JavaFX loads its native code.
                                "--enable-native-access=" + (requires.contains("graphics") ? "javafx.graphics" : "app"),
                                "-p",
                                Workspace.join(modules),
                                "-m",
                                "app/p.A"))
                        .output())
                .isEqualTo("8");
    }

    @Test
    void theSampleOfFormatTwoOpens() throws Exception {
        Workspace workspace = new Workspace(folder).add("p.A", """
            class A extends ABase implements java.io.Serializable {
                private static final long serialVersionUID = 1L;
                @AttachedProperty static final String side = "none";
                @AttachedProperty static final int rank = 0;
                @DependencyProperty int size;
                public static void main(String[] args) throws Exception {
                    try (var in = new java.io.ObjectInputStream(new java.io.FileInputStream(args[0]))) {
                        A a = (A) in.readObject();
                        System.out.print(List.of(a.getSize(), getSide(a), SIDE_PROPERTY.defaultValue(a), getRank(a), RANK_PROPERTY.origin(a)));
                    }
                }
            }""");
        workspace.compile(Workspace.Compiler.JAVAC).assertClean();
        assertThat(workspace
                        .main(
                                "p.A",
                                Path.of("src/test/resources/serial/format-2.ser")
                                        .toAbsolutePath()
                                        .toString())
                        .output())
                .isEqualTo("[5, left, top, 2, DEFAULT]");
    }

    @Test
    void aLoaderThatBundlesTheRuntimeCanBeUnloadedAfterHeavyUse() throws Exception {
        Workspace workspace = new Workspace(folder).add("p.A", """
            public final class A extends ABase {
                @DependencyProperty private int x;
                public A() { for (int i = 0; i < 2000; i++) setX(i); }
                public static void main(String[] args) throws Exception {
                    List<java.net.URL> urls = new ArrayList<>();
                    for (String entry : args) urls.add(new java.io.File(entry).toURI().toURL());
                    var loader = new java.net.URLClassLoader(urls.toArray(new java.net.URL[0]), null);
                    loader.loadClass("p.A").getConstructor().newInstance();
                    loader.close();
                    var weak = new java.lang.ref.WeakReference<>(loader);
                    loader = null;
                    // The JIT holds on to a class while it compiles it.
                    for (int i = 0; i < 200 && weak.get() != null; i++) { System.gc(); Thread.sleep(50); }
                    System.out.println(weak.get() == null);
                }
            }""");
        workspace.compile(Workspace.Compiler.JAVAC).assertClean();
        workspace.classPath.add(workspace.classes);
        String[] entries = workspace.classPath.stream().map(Path::toString).toArray(String[]::new);
        assertThat(workspace.main("p.A", entries).output()).isEqualTo("true");
    }

    /** The sample was written by the first form of the class. It is never rewritten. */
    @Test
    void theStoredSampleOpensAfterPropertiesAreAddedReorderedAndRenamed() throws Exception {
        Path sample = Path.of("src/test/resources/serial/format-1.ser").toAbsolutePath();
        for (String form : List.of("first", "later")) {
            Workspace workspace = new Workspace(folder.resolve(form))
                    .write("src/p/Sample.java", Files.readAllBytes(sample.resolveSibling(form + "/Sample.java")));
            workspace.compile(Workspace.Compiler.JAVAC).assertClean();
            assertThat(workspace.main("p.Sample", "read", sample.toString()).output())
                    .isEqualTo("100.0 LOCAL 150.0 | mine first | 8 | left");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "setBadge(host, Plugin.class); BADGE_PROPERTY.clear(host);",
                "setKind(host, Kind.B); KIND_PROPERTY.clear(host);",
                "BADGE_PROPERTY.listen(host, (target, old, now) -> {}).close();",
                "X_PROPERTY.of(new Plugin()).follow(source).close();",
                "BADGE_PROPERTY.of(host).follow(source).close(); BADGE_PROPERTY.clear(host);",
                "PropertyStyle.builder(Object.class).set(KIND_PROPERTY, Kind.B).build().applyTo(host).close();"
            })
    void aPluginThatHasTidiedUpCanBeUnloaded(String action) throws Exception {
        Workspace workspace = new Workspace(folder).add("p.Plugin", """
                public class Plugin extends PluginBase {
                    enum Kind { A, B }
                    @AttachedProperty private static final Object badge = null;
                    @AttachedProperty(inherits = true) private static final Kind kind = Kind.A;
                    @DependencyProperty private int x;
                    public static void use(Object host, PropertyRef<Integer> source) { %s }
                }""".formatted(action));
        workspace.compile(Workspace.Compiler.JAVAC).assertClean();
        Person host = new Person();

        Checks.isCollected(() -> {
            try (URLClassLoader loader = workspace.loader()) {
                loader.loadClass("p.Plugin")
                        .getMethod("use", Object.class, PropertyRef.class)
                        .invoke(null, host, Person.AGE_PROPERTY.of(host));
                return loader;
            } catch (IOException | ReflectiveOperationException e) {
                throw new AssertionError(e);
            }
        });
        assertThat(host.getAge()).isEqualTo(7);
    }

    @Test
    void writeAndBind_afterJavaFxFailedToStart_return() throws Exception {
        Workspace workspace = new Workspace(folder).add("p.A", """
        public class A extends ABase {
            @DependencyProperty private int x;
            public static void main(String[] args) throws Exception {
                System.setProperty("prism.order", "unavailable");
                try { javafx.application.Platform.startup(() -> {}); } catch (RuntimeException expected) { System.out.println("not started"); }
                A source = new A();
                A target = new A();
                Thread worker = new Thread(() -> {
                    X_PROPERTY.listen(source, (a, oldValue, newValue) -> a.setX(2));
                    X_PROPERTY.of(target).follow(X_PROPERTY.of(source));
                    source.setX(1);
                });
                worker.start();
                worker.join(30_000);
                System.out.println(target.getX());
                Runtime.getRuntime().halt(0);
            }
        }""");
        workspace.compile(Workspace.Compiler.JAVAC).assertClean();

        assertThat(workspace.main("p.A").output()).endsWith("not started" + System.lineSeparator() + "2");
    }
}
