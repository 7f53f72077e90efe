package dev.propwright.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.propwright.testing.Workspace;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;

/** The processor beside other processors, and behind the wrappers of build tools. */
class EnvironmentTest {
    private static Compilation compile(String source, Processor... processors) {
        return Compiler.javac()
                .withProcessors(processors)
                .compile(JavaFileObjects.forSourceString("p.A", "package p; " + Workspace.IMPORTS + source));
    }

    private static <T> T proxy(Class<T> type, java.lang.reflect.InvocationHandler handler) {
        return type.cast(
                Proxy.newProxyInstance(EnvironmentTest.class.getClassLoader(), new Class<?>[] {type}, handler));
    }

    /** The processor behind a proxied environment, whose filer tells of each file before it is made. */
    private static Processor wrapped(BiConsumer<String, Element[]> onFile) {
        Processor real = new PropwrightProcessor();
        return proxy(Processor.class, (processor, call, arguments) -> {
            if (!call.getName().equals("init")) {
                return call.invoke(real, arguments);
            }
            ProcessingEnvironment environment = (ProcessingEnvironment) arguments[0];
            Filer filer = proxy(Filer.class, (self, method, given) -> {
                onFile.accept(given[0].toString(), (Element[]) given[1]);
                return method.invoke(environment.getFiler(), given);
            });
            real.init(proxy(
                    ProcessingEnvironment.class,
                    (self, method, given) ->
                            method.getName().equals("getFiler") ? filer : method.invoke(environment, given)));
            return null;
        });
    }

    @Test
    void process_withProxiedEnvironment_keepsOriginsAndBodyChecks() throws IOException {
        List<String> files = new ArrayList<>();
        Compilation compilation = compile(
                "class A extends ABase { @DependencyProperty int x; void m() { x = 1; } }"
                        + " @DependencyObject(extending = A.class) class B extends BBase { @OnChanged(\"x\") void n() {} }",
                wrapped((name, origins) -> files.add(name + " " + Arrays.toString(origins))));
        assertThat(compilation.errors()).hasSize(1);
        assertThat(files).containsExactly("p.ABase [p.A]", "p.BBase [p.B]");
        assertThat(compilation.errors().toString()).contains("PropwrightFieldWrite");
        try (InputStream in =
                PropwrightProcessor.class.getResourceAsStream("/META-INF/gradle/incremental.annotation.processors")) {
            assertThat(new String(in.readAllBytes(), UTF_8).strip())
                    .isEqualTo(PropwrightProcessor.class.getName() + ",isolating");
        }
    }

    @Test
    void process_withUnexpectedException_reportsOnOneClass() {
        List<String> files = new ArrayList<>();
        Compilation compilation = compile(
                "class A extends ABase { @DependencyProperty int x; } class B extends BBase { @DependencyProperty int x; }",
                wrapped((name, origins) -> {
                    files.add(name);
                    if (files.size() == 1) {
                        throw new IllegalStateException("out of order");
                    }
                }));
        assertThat(compilation.errors()).hasSize(1);
        assertThat(compilation.errors().toString()).containsMatch("PropwrightInternalError.*A.*out of order");
        assertThat(files).contains("p.BBase");
    }

    @Test
    void process_withTypeFromAnotherProcessor_waitsForIt() {
        Processor other = new AbstractProcessor() {
            private int round;

            @Override
            public Set<String> getSupportedAnnotationTypes() {
                return Set.of("*");
            }

            @Override
            public SourceVersion getSupportedSourceVersion() {
                return SourceVersion.latestSupported();
            }

            @Override
            public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment environment) {
                if (++round <= 2) {
                    try (Writer file = processingEnv
                            .getFiler()
                            .createSourceFile("q.Made" + round)
                            .openWriter()) {
                        file.write("package q; public class Made" + round + (round == 2 ? "<T>" : "") + " {}");
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                }
                return false;
            }
        };
        Compilation compilation = compile(
                "import q.*; @DependencyObject(extending = Made1.class) class A extends ABase { @DependencyProperty Made2<String> made; }"
                        + " @DependencyObject(extending = A.class) class B extends BBase { @OnChanged(\"made\") void m(Made2<String> now) {} }",
                other,
                new PropwrightProcessor());
        assertThat(compilation.errors()).isEmpty();
        assertThat(compilation.generatedSourceFile("p.BBase")).isPresent();
    }

    @Test
    void laterProcessor_forBeanProperty_receivesHandWrittenGetter() {
        List<String> receivedMembers = new ArrayList<>();
        Processor indexer = new AbstractProcessor() {
            @Override
            public Set<String> getSupportedAnnotationTypes() {
                return Set.of("java.beans.BeanProperty");
            }

            @Override
            public SourceVersion getSupportedSourceVersion() {
                return SourceVersion.latestSupported();
            }

            @Override
            public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
                annotations.forEach(annotation -> round.getElementsAnnotatedWith(annotation)
                        .forEach(member -> receivedMembers.add(member.toString())));
                return false;
            }
        };

        Compilation compilation = compile(
                "class A { @java.beans.BeanProperty public boolean isLit() { return true; } }",
                new PropwrightProcessor(),
                indexer);

        assertThat(compilation.errors()).isEmpty();
        assertThat(receivedMembers).containsExactly("isLit()");
    }
}
