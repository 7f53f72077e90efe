package dev.propwright.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.propwright.testing.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What a reader finds in a base. */
class BaseTextTest {
    @TempDir
    Path directory;

    /** The base of {@code p.A}, with its comments on one line each. */
    private String generateBase(String source) throws IOException {
        Workspace workspace = new Workspace(directory).add("p.A", "@SuppressWarnings(\"serial\") " + source);
        workspace
                .compile(Workspace.Compiler.JAVAC, "-Xdoclint:all/private,-missing")
                .assertClean();
        workspace.assertBasesAreNarrow();
        return workspace
                .generated("p.ABase")
                .replaceAll("\n *(\\*(?!/)|//) *", " ")
                .replaceAll(" +", " ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            int x;                                                    | 0
            boolean x;                                                | false
            String x;                                                 | null
            double x = -1.5;                                          | -1.5
            String x = "a b";                                         | "a b"
            java.awt.Color x = java.awt.Color.RED;                    | java.awt.Color.RED
            int x = LIMIT; private static final int LIMIT = 7;        | 7
            int x = LIMIT; public static final int LIMIT = 7;         | LIMIT
            int x = 1; A() { x = 2; }                                 |
            int x = "a".length();                                     |
            String x = "}*/";                                         |
            """)
    void javadoc_default_isShownOnlyIfCertain(String field, String shown) throws IOException {
        String base = generateBase("class A extends ABase { @DependencyProperty " + field + " }");

        assertThat(base)
                .contains("@return the current value"
                        + (shown == null ? "\n" : "; the default is {@code " + shown + "}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            The gap.          | The gap. @return          | Sets the gap. @param
            Gets the gap.     | Gets the gap. @return     | Sets the gap. @param
            Sets the gap.     | Returns the gap. @return  | Sets the gap. @param
            Whether it shows. | Whether it shows. @return | Sets whether it shows. @param
            In pixels.        | In pixels. @return        | Sets {@code x}. In pixels. @param
            """)
    void javadoc_ofField_isRewordedForEachAccessor(String written, String getter, String setter) throws IOException {
        String base = generateBase("class A extends ABase { /** " + written + " */ @DependencyProperty int x; }");

        assertThat(base).contains(getter);
        assertThat(base).contains(setter);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            The gap, e.g. five. More.                                   | The gap, e.g. five.
            The unit, i.e. Newton. More.                                | The unit, i.e. Newton.
            See {@linkplain #toString() the {@code toString} method}. More.  | See the toString method.
            Like {@code new int[] {1}}. More.                           | Like new int[] {1}.
            """)
    void beanDescription_ofField_isTheFirstSentence(String written, String description) throws IOException {
        assertThat(generateBase("@DependencyObject(flavor = Flavor.BEANS) class A extends ABase { /** " + written
                        + " */ @DependencyProperty int x; }"))
                .contains("description = \"" + description + "\"");
    }

    @Test
    void generate_withSharedMethods_documentsStepsAndHasOneCaseEach() throws IOException {
        String base = generateBase("""
                @DependencyObject(extending = JPanel.class) class A extends ABase {
                    @DependencyProperty(affects = {MEASURE, RENDER}, inherits = true) private int xGap;
                    @DependencyProperty private int limit;
                    @Validate({"xGap", "limit"}) private boolean isEven(int value) { return value % 2 == 0; }
                    @Coerce(value = "xGap", dependsOn = "limit") private int clamp(int wanted) { return wanted; }
                    @ComputedProperty(dependsOn = "xGap") int computeTwice() { return 2 * xGap; }
                    @OnChanged({"xGap", "limit", "enabled"}) private void moved() {}
                    @OnChanged("limit") private void moved(int now) {}
                }""");

        assertThat(base)
                .contains(
                        "A change requests a new layout, repaints, fires the bean event {@code \"XGap\"} and passes down");
        assertThat(base)
                .contains(
                        "Validated by isEven; coerced by clamp, and again when limit changes; a change updates twice; then calls moved.");
        assertThat(base).contains("{@link A#xGap}, {@link A#isEven}, {@link A#clamp}, {@link A#moved()}");
        assertThat(base.split("case MemberIndex.(isEven|moved) ", -1)).hasLength(3);
        assertThat(base.substring(base.indexOf(" class ABase"), base.indexOf("Everything below")))
                .doesNotContain("private");
    }

    @Test
    void generate_withLongText_wrapsItWithoutLoss() throws Exception {
        String message = "größer \\\"als\\\" a\\\\b ".repeat(20) + "x".repeat(200);
        Workspace workspace = new Workspace(directory)
                .add("p.A", """
                class A extends ABase {
                    /** %s */
                    @DependencyProperty private Map<String, Map<List<? extends CharSequence>, Map<String, Set<Integer>>>> aRatherLongNameForSuchAProperty;
                    @Validate(value = "aRatherLongNameForSuchAProperty", message = "%s") boolean never(Object value) { return false; }
                    static Object run() {
                        try { new A().setARatherLongNameForSuchAProperty(null); } catch (RefusedValueException e) { return e.reason(); }
                        return null;
                    }
                }""".formatted("Many words, {@code one two} me @ home. ".repeat(12), message));
        workspace
                .compile(Workspace.Compiler.JAVAC, "-Xdoclint:all/private,-missing")
                .assertClean();

        workspace.assertBasesAreNarrow();
        assertThat(workspace.run("p.A")).isEqualTo(message.translateEscapes());
    }

    @ParameterizedTest
    @EnumSource
    void generate_nullableProperty_hasNullableKey(Workspace.Compiler compiler) throws Exception {
        Workspace workspace = new Workspace(directory).add("p.A", """
                import org.jspecify.annotations.*;
                @NullMarked public class A<T extends @Nullable Object> extends ABase<T> {
                    @DependencyProperty private @Nullable String caption;
                    @DependencyProperty private String title = "";
                    @DependencyProperty private List<@Nullable String> notes = List.of();
                    @DependencyProperty private T item;
                }""");
        workspace.compile(compiler).assertClean();

        String base = workspace.generated("p.ABase");
        assertThat(base).contains("PropertyKey<A<?>, @Nullable String> CAPTION_PROPERTY");
        assertThat(base).contains("PropertyKey<A<?>, String> TITLE_PROPERTY");
        assertThat(base).contains("PropertyKey<A<?>, List<@Nullable String>> NOTES_PROPERTY");
        assertThat(base).contains("PropertyKey<A<?>, @Nullable Object> ITEM_PROPERTY");
        assertThat(base).contains("@param title the new value\n");
        assertThat(base).contains("@param caption the new value, or null\n");
    }

    @ParameterizedTest
    @EnumSource
    void validatorMessage_withMarkupAndLineSeparators_staysText(Workspace.Compiler compiler) throws Exception {
        String message = "a\u2028b\u2029c <b> & @see */ {x} \\u0041";
        Workspace workspace = new Workspace(directory).add("p.A", """
        @DependencyObject(flavor = Flavor.BEANS) class A extends ABase {
            /** First\u2028second. */
            @DependencyProperty private int count;
            @Validate(value = "count", message = "%s") static boolean isValid(int value) { return false; }
            static Object run() {
                try { new A().setCount(1); } catch (RefusedValueException refusal) { return refusal.reason(); }
                return null;
            }
        }""".formatted(message.replace("\\", "\\\\")));
        (compiler == Workspace.Compiler.JAVAC
                        ? workspace.compile(compiler, "-Xdoclint:all/private,-missing")
                        : workspace.compile(compiler))
                .assertClean();

        assertThat(workspace.run("p.A")).isEqualTo(message);
        assertThat(workspace.generated("p.ABase")).contains("is not valid: \"a b c &lt;b&gt; &amp; &#64;see");
    }
}
