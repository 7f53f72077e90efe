package dev.propwright.it.compiler;

import static com.google.common.truth.Truth.assertThat;

import dev.propwright.testing.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Other processors and frameworks, as they are released. */
class NeighboursTest {
    @TempDir
    Path folder;

    private Workspace with(String libraries) throws IOException {
        Workspace workspace = new Workspace(folder);
        workspace.classPath.addAll(Workspace.findLibraries(name -> name.matches("(" + libraries + ")-.*")));
        return workspace;
    }

    private Workspace withProcessor(String libraries, boolean comesFirst) throws IOException {
        Workspace workspace = with(libraries);
        workspace.processors.addAll(
                comesFirst ? 0 : 1, Workspace.findLibraries(name -> name.matches("(" + libraries + ")-.*")));
        return workspace;
    }

    private static String output(Workspace workspace) throws Exception {
        workspace.compileApart().assertSucceeded();
        return workspace.main("p.A").output();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void mapStructMapsToAndFromProperties(boolean comesFirst) throws Exception {
        assertThat(output(withProcessor("mapstruct", comesFirst)
                        .add("p.Row", "record Row(String name) {}")
                        .add("p.Rows", "@org.mapstruct.Mapper interface Rows { A from(Row row); Row to(A a); }")
                        .add("p.A", """
                public class A extends ABase {
                    @DependencyProperty private String name;
                    public static void main(String[] args) { Rows rows = new RowsImpl(); System.out.print(rows.to(rows.from(new Row("x")))); }
                }""")))
                .isEqualTo("Row[name=x]");
    }

    @ParameterizedTest
    @EnumSource
    void aPropertyMayHaveATypeFromImmutablesOrAutoValue(Workspace.Compiler compiler) throws Exception {
        Workspace workspace = withProcessor("value|auto-value", false)
                .add("p.Spot", "@org.immutables.value.Value.Immutable interface Spot { int x(); }")
                .add("p.Size", "@com.google.auto.value.AutoValue abstract class Size { abstract int y(); }")
                .add("p.A", """
                public class A extends ABase {
                    @DependencyProperty private ImmutableSpot spot;
                    @DependencyProperty private Size size;
                    @OnChanged("spot") private void moved(ImmutableSpot now) { setSize(new AutoValue_Size(now.x())); }
                    public static void main(String[] args) { A a = new A(); a.setSpot(ImmutableSpot.builder().x(3).build()); System.out.print(a.getSize()); }
                }""");
        workspace.compile(compiler).assertSucceeded();
        assertThat(workspace.main("p.A").output()).isEqualTo("Size{y=3}");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void lombokMayComeBeforeOrAfter(boolean comesFirst) throws Exception {
        assertThat(output(withProcessor("lombok", comesFirst)
                        .add(
                                "p.Top",
                                "@lombok.RequiredArgsConstructor @lombok.Getter class Top { private final String id; }")
                        .add("p.A", """
                @DependencyObject(extending = Top.class)
                public class A extends ABase {
                    @DependencyProperty private int size = 1;
                    @lombok.Getter private int plain = 2;
                    A() { super("id"); }
                    public static void main(String[] args) { A a = new A(); System.out.print(a.getId() + a.getSize() + a.getPlain()); }
                }""")))
                .isEqualTo("id12");
    }

    @Test
    void aClashWithAnAccessorOfLomboksNamesLombok() throws Exception {
        Workspace.Result result = withProcessor("lombok", true)
                .add("p.A", "@lombok.Setter class A extends ABase { @DependencyProperty private String name; }")
                .compileApart();

        assertThat(result.errorCount()).isEqualTo(1);
        assertThat(result.output()).contains("Lombok writes that method. Put @Setter(AccessLevel.NONE) on the field.");
    }

    @Test
    void jacksonFollowsAFieldWhoseNameIsNotTheProperties() throws Exception {
        assertThat(output(with("jackson").add("p.A", """
                import com.fasterxml.jackson.annotation.*;
                public class A extends ABase {
                    @DependencyProperty @JsonProperty("shown") private boolean isOpen;
                    @DependencyProperty @JsonIgnore private String _secret = "s";
                    public static void main(String[] args) throws Exception {
                        var json = new com.fasterxml.jackson.databind.ObjectMapper();
                        A a = json.readValue("{\\"shown\\":true}", A.class);
                        System.out.print(json.writeValueAsString(a) + OPEN_PROPERTY.origin(a));
                    }
                }"""))).isEqualTo("{\"shown\":true}LOCAL");
    }

    @Test
    void gsonFindsOnlyTheUsersFields() throws Exception {
        assertThat(output(with("gson").add("p.A", """
                @DependencyObject(flavor = Flavor.BEANS)
                public class A extends ABase {
                    @DependencyProperty private int size;
                    A(int unused) {}
                    @ComputedProperty(dependsOn = "size") int computeTwice() { return 2 * size; }
                    public static void main(String[] args) {
                        var gson = new com.google.gson.Gson();
                        A a = gson.fromJson("{size:2}", A.class);
                        a.addPropertyChangeListener("twice", event -> System.out.print(event.getNewValue()));
                        a.getTwice();
                        a.setSize(3);
                        System.out.print(gson.toJson(a));
                    }
                }"""))).isEqualTo("6{\"size\":3}");
    }

    @Test
    void aConstraintIsLeftToTheValidatorAndViolatedOnce() throws Exception {
        assertThat(output(with("hibernate-[a-z]+|jakarta.[a-z]+|jboss-logging|classmate|expressly")
                        .add("p.A", """
                public class A extends ABase {
                    @DependencyProperty @jakarta.validation.constraints.NotNull private String name = "";
                    public static void main(String[] args) {
                        A a = new A();
                        a.setName(null);
                        System.out.print("violations " + jakarta.validation.Validation.buildDefaultValidatorFactory().getValidator().validate(a).size());
                    }
                }""")))
                .endsWith("violations 1");
    }

    @Test
    void xmlEncoderLeavesOutATransientProperty() throws Exception {
        String xml = output(new Workspace(folder).add("p.A", """
                @DependencyObject(flavor = Flavor.BEANS)
                public class A extends ABase {
                    @DependencyProperty private String kept;
                    @DependencyProperty private transient String passing;
                    public static void main(String[] args) {
                        A a = new A();
                        a.setKept("1");
                        a.setPassing("2");
                        try (var out = new java.beans.XMLEncoder(System.out)) { out.writeObject(a); }
                    }
                }"""));
        assertThat(xml).contains("kept");
        assertThat(xml).doesNotContain("passing");
    }
}
