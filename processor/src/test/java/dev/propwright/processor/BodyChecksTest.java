package dev.propwright.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.propwright.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checks of method bodies, which find what would leave a value stale. */
class BodyChecksTest {
    @TempDir
    Path directory;

    @Test
    void compile_ownProperties_reportsExactlyTheMarkedLines() throws IOException {
        String source = """
                class A extends ABase {
                    @DependencyProperty int width;
                    @DependencyProperty int height;
                    @DependencyProperty A other;
                    @ComputedProperty(dependsOn = "width") int computeByField() { return width * height; } // MissingDependsOn
                    @ComputedProperty(dependsOn = "width") int computeByGetter() { return width * this.getHeight(); } // MissingDependsOn
                    @ComputedProperty(dependsOn = "width") int computeByHelper() { return helper(); } // MissingDependsOn
                    int helper() { return height; }
                    @ComputedProperty(dependsOn = {"width", "height"}) int computeArea() { return width * height; }
                    @ComputedProperty(dependsOn = "area") int computeThroughAnother() { return getArea() / width; }
                    @ComputedProperty(dependsOn = "other") int computeOfAnother() { int width = other.height; return width; } // MissingDependsOn
                    @ComputedProperty(dependsOn = "other.height") int computeAlongPath() { return other.getHeight(); }
                    @DependencyProperty List<A> all;
                    @ComputedProperty(dependsOn = "all") int computeByStream() { return all.stream().mapToInt(A::getWidth).sum(); } // MissingDependsOn
                    @ComputedProperty(dependsOn = "all") int computeByLoop() { for (A one : all) { return of(one); } return 0; } // MissingDependsOn
                    static int of(A one) { return one.getWidth(); }
                    @ComputedProperty(dependsOn = "all.other.width") long computeDeep() { return all.stream().filter(one -> one.getOther().getWidth() > 0).count(); }
                    @ComputedProperty(dependsOn = {}) Runnable computeLater() { return () -> setWidth(height); }
                    @SuppressWarnings("propwright") @ComputedProperty(dependsOn = {}) int computeQuiet() { return height; }
                    @Coerce("width") int keep(int requested) { return requested < 0 ? width : requested; }
                    @Coerce("height") int limit(int requested) { // MissingDependsOn
                        setHeight(0); // SetterInCoercer
                        return Math.min(requested, width);
                    }
                    @AttachedProperty static final List<String> tags = new ArrayList<>(); // SharedDefault
                    @AttachedProperty static final int[] stops = {1}; // SharedDefault
                    @AttachedProperty static final List<String> none = List.of();
                    @AttachedProperty static final int[] empty = {};
                    @DependencyProperty javafx.beans.property.IntegerProperty wrapped; // WrappedValue
                    @SuppressWarnings("propwright") @ComputedProperty(dependsOn = {}) int getQuietly() { return 0; }
                }""";
        assertDiagnostics(source, Workspace.Compiler.JAVAC);
    }

    private static final String LINK_CLASSES = """
            class Line extends LineBase { @DependencyProperty int amount; @DependencyProperty Line parent; }
            class Plain { int size; int getSize() { return size; } void setSize(int size) { this.size = size; } int getId() { return 1; } }
            class Bean extends Plain { int getXOffset() { return 0; } void setXOffset(int value) {} void addPropertyChangeListener(java.beans.PropertyChangeListener listener) {} }
            """;

    private static final String READER = """
            @DependencyObject(extending = %s.class) @SuppressWarnings("serial") class A extends ABase {
                @DependencyProperty Line line; @DependencyProperty Map<String, Line> byName; @DependencyProperty List<List<Line>> pages;
                @DependencyProperty Optional<Line> selection; @DependencyProperty Line[] array; @DependencyProperty javax.swing.JLabel label;
                @DependencyProperty Bean bean; @DependencyProperty Plain plain; @DependencyProperty javafx.scene.layout.Pane pane;
                private final javafx.collections.ObservableList<Line> items = javafx.collections.FXCollections.observableArrayList();
                javafx.collections.ObservableList<Line> getEntries() { return items; }
                @ComputedProperty(dependsOn = {%s}) Object computeResult() { %s }
            }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Object | byName.amount | return byName.values().stream().mapToInt(Line::getAmount).sum();
            Object | byName.amount | return byName.get("a").getAmount();
            Object | byName.amount | int[] sum = {0}; byName.forEach((name, each) -> sum[0] += each.getAmount()); return sum[0];
            Object | byName.amount | for (var entry : byName.entrySet()) { return entry.getValue().getAmount(); } return 0;
            Object | pages.amount | return pages.stream().flatMap(List::stream).mapToInt(Line::getAmount).sum();
            Object | pages.amount | return pages.stream().flatMap(page -> page.stream()).anyMatch(each -> each.getAmount() > 0);
            Object | pages.amount | for (List<Line> page : pages) { for (Line each : page) { return each.getAmount(); } } return 0;
            Object | selection.parent.amount | return selection.map(each -> each.getParent()).map(Line::getAmount).orElse(0);
            Object | array.amount | return Arrays.stream(array).collect(java.util.stream.Collectors.summingInt(Line::getAmount));
            Object | label.text | return label.getText();
            Object | label.locale | return label.getLocale();
            Object | bean.xOffset | return bean.getXOffset();
            Object | pane.width | return pane.widthProperty().get();
            Object | pane.children | return pane.getChildren().size();
            Object | items | return items.size();
            Object | items.amount | return getEntries().get(0).getAmount();
            javax.swing.JPanel | font | return getFont();
            javax.swing.JPanel | width | return getWidth();
            javafx.scene.layout.Region | width | return getWidth();
            javafx.scene.layout.Region | children | return getChildren().size();
            """)
    void compile_withUncoveredRead_suggestsPathThatCompiles(String superclass, String path, String body)
            throws IOException {
        Workspace.Result missing = compileReader("missing", superclass, "", body);
        assertWithMessage(missing.output()).that(missing.succeeded()).isFalse();
        assertThat(missing.output()).contains("Add \"" + path + "\" to its dependsOn");

        compileReader("complete", superclass, '"' + path + '"', body).assertClean();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Object | "line" | Line current = line; return (java.util.function.IntSupplier) current::getAmount;
            Object | "line" | Runnable later = () -> line.getAmount(); return later;
            Object | | return Comparator.comparing((String name) -> line.getAmount());
            Object | "pane" | return pane.widthProperty().add(1);
            Object | | return items.filtered(each -> each.getAmount() > 0);
            Object | | return javafx.collections.FXCollections.unmodifiableObservableList(items);
            Object | "entries.amount" | return items.get(0).getAmount() + getEntries().size();
            Object | "bean", "plain" | return bean.getId() + plain.getId();
            Object | "bean.XOffset" | return bean.getXOffset();
            Object | "byName" | return byName.keySet().stream().map(String::length).toList();
            javax.swing.JPanel | "size" | return getWidth() * getHeight() + getInsets().left;
            javax.swing.JPanel | "width", "height" | return getSize().getWidth();
            """)
    void compile_withReadThatCannotBecomeStale_reportsNothing(String superclass, String dependsOn, String body)
            throws IOException {
        compileReader("clean", superclass, dependsOn == null ? "" : dependsOn, body)
                .assertClean();
    }

    @Test
    void compile_withUnobservableBeanProperty_warns() throws IOException {
        Workspace.Result result = compileReader("plain", "Object", "\"plain\"", "return plain.getSize();");
        result.assertSucceeded();
        assertThat(result.output())
                .contains("warning: [PropwrightUnobservableRead] computeResult reads \"plain.size\"");
    }

    @Test
    void compile_constructorsThatAssignLinks_reportsExactlyTheMarkedLines() throws IOException {
        assertDiagnostics("""
                class A extends ABase {
                    private final Line line;
                    @DependencyProperty List<Line> lines = List.of();
                    @DependencyProperty int size;
                    @OnChanged("line.amount") void onAmountChanged() {}
                    @ComputedProperty(dependsOn = "lines.amount") int computeCount() { return lines.size(); }
                    @OnChanged("count") void onCountChanged() {}
                    A(Line line) { this.line = line; } // MissingInitialization
                    A(Line line, int unused) { initializeProperties(); this.line = line; } // MissingInitialization
                    A(Line line, long unused) { this.line = line; initializeProperties(); }
                    A(Line line, char unused) { this.line = line; finishConstruction(); }
                    A(List<Line> lines) { line = new Line(); this.lines = List.copyOf(lines); } // MissingInitialization
                    A(List<Line> lines, int unused) { line = null; this.lines = lines; getCount(); }
                    A(List<Line> lines, long unused) { line = null; setLines(lines); }
                    A() { Line first = new Line(); line = first; lines = new ArrayList<>(List.of(first)); }
                    A(int size) { setSize(size); line = new Line(); } // MissingInitialization
                    @SuppressWarnings("propwright") A(Line line, byte unused) { this.line = line; }
                    private void finishConstruction() { initializeProperties(); }
                    static class Unused extends A_UnusedBase { final Line line = new Line(); @OnChanged("line.amount") void update() {} } // MissingInitialization
                    static class Started extends A_StartedBase { final Line line = new Line(); { initializeProperties(); } @OnChanged("line.amount") void update() {} }
                    static class Taken extends A_TakenBase { final Line line; Taken(Line line) { this.line = line; initializeProperties_(); } private void initializeProperties() {} @OnChanged("line.amount") void update() {} }
                    static class Line extends A_LineBase { @DependencyProperty int amount; }
                }
                """, Workspace.Compiler.JAVAC);
    }

    @Test
    void compile_overridesInAnonymousAndLocalClasses_reportsExactlyTheMarkedLines() throws IOException {
        assertDiagnostics("""
                class A<T extends A<T>> extends ABase<T> {
                    @DependencyProperty int width;
                    @DependencyProperty T other;
                    @ComputedProperty(dependsOn = "width") int computeArea() { return width; }
                    @ComputedProperty(dependsOn = "other") int computeByBound() { return other.getWidth(); } // MissingDependsOn
                    Object create(A<?> outer) {
                        class Local extends A<T> { @Override int computeArea() { return getOther().hashCode(); } } // MissingDependsOn
                        new A<T>() { @Override int computeArea() { return getWidth() + outer.getWidth(); } };
                        return new A<T>() { @Override int computeArea() { return getByBound(); } }; // MissingDependsOn
                    }
                }""", Workspace.Compiler.JAVAC);
    }

    @Test
    void compile_withEcj_reportsOwnFields() throws IOException {
        assertDiagnostics("""
                class A extends ABase {
                    @DependencyProperty int width;
                    @DependencyProperty int height;
                    A() { width = 1; }
                    void grow() { this.width++; } // FieldWrite
                    void grow(int width) { width = 2; for (int height = 0; height < 2; height++) {} }
                    void reset(long unused) { Runnable later = () -> height = 0; } // FieldWrite
                    @SuppressWarnings("propwright") void clear() { width = 0; }
                    @ComputedProperty(dependsOn = "width") int computeByField() { return width * height; } // MissingDependsOn
                    @ComputedProperty(dependsOn = "width") int computeByHelper() { return readHeight(); } // MissingDependsOn
                    int readHeight() { return getHeight(); }
                    @ComputedProperty(dependsOn = {"width", "height"}) int computeArea() { return width * height; }
                    @ComputedProperty(dependsOn = "area") int computeThroughAnother() { return getArea() / width; }
                    @ComputedProperty(dependsOn = {}) int computeLocal() { int height = 2; return height; }
                    @ComputedProperty(dependsOn = {}) Runnable computeLater() { return () -> setWidth(height); }
                    @Coerce("height") int limit(int requested) { return Math.min(requested, width); } // MissingDependsOn
                }""", Workspace.Compiler.ECJ);
    }

    private Workspace.Result compileReader(String name, String superclass, String dependsOn, String body)
            throws IOException {
        Workspace workspace = new Workspace(Files.createDirectory(directory.resolve(name)));
        for (String source : LINK_CLASSES.lines().toList()) {
            workspace.add("p." + source.split(" ", -1)[1], source);
        }
        return workspace
                .add("p.A", READER.formatted(superclass, dependsOn, body))
                .compile(Workspace.Compiler.JAVAC);
    }

    /** Each line of {@code source} that must get a diagnostic ends in a comment with its tag. */
    private void assertDiagnostics(String source, Workspace.Compiler compiler) throws IOException {
        String output =
                new Workspace(directory).add("p.A", source).compile(compiler).output();
        List<String> lines = source.lines().toList();
        String pattern = compiler == Workspace.Compiler.JAVAC
                ? "A.java:(\\d+): \\w+: \\[?(?:Propwright)?(\\w+)"
                : "(?s)ERROR in \\S+A.java \\(at line (\\d+)\\).*?\\[Propwright(\\w+)";
        assertWithMessage(output)
                .that(Pattern.compile(pattern)
                        .matcher(output)
                        .results()
                        .map(match -> match.group(1) + " " + match.group(2))
                        .toList())
                .containsExactlyElementsIn(IntStream.range(0, lines.size())
                        .filter(i -> lines.get(i).contains("// "))
                        .mapToObj(i -> (i + 1) + lines.get(i).replaceFirst(".*//", ""))
                        .toList());
    }
}
