package dev.propwright.it.bindings;

import static com.google.common.truth.Truth.assertThat;

import dev.propwright.DataContext;
import dev.propwright.PropertyRef;
import dev.propwright.ValueConverter;
import dev.propwright.it.support.Checks;
import dev.propwright.swing.SwingRefs;
import java.awt.Component;
import java.awt.Toolkit;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import javax.swing.CellRendererPane;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPasswordField;
import javax.swing.JRootPane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What binding and inheriting must leave alone. */
class SideEffectsTest {
    @Test
    void aDataContextInstallsNoGlobalListener() {
        JPanel form = new JPanel();
        // Swing installs one of its own with the first menu.
        int before = Toolkit.getDefaultToolkit().getAWTEventListeners().length;
        DataContext.set(form, "model");
        form.add(new JLabel());
        assertThat(Toolkit.getDefaultToolkit().getAWTEventListeners()).hasLength(before);
    }

    @Test
    void aMenusItemsInheritAndACellRendererDoesNot() {
        JRootPane root = new JRootPane();
        root.setJMenuBar(new JMenuBar());
        JMenuItem item = root.getJMenuBar().add(new JMenu()).add("Save");
        CellRendererPane renderers = new CellRendererPane();
        root.getContentPane().add(renderers);
        DataContext.set(root, "model");
        Component renderer = renderers.add(new JLabel());
        assertThat(DataContext.of(item, String.class).get()).isEqualTo("model");
        assertThat(DataContext.of(renderer, String.class).get()).isNull();
    }

    @Test
    void noValueIsLogged() throws Exception {
        Person person = new Person();
        List<String> logged = new ArrayList<>();
        java.util.logging.Logger logger = java.util.logging.Logger.getLogger("dev.propwright");
        logger.setFilter(record -> !logged.add(new java.util.logging.SimpleFormatter().format(record)));
        try {
            person.age().follow(SwingRefs.text(new JPasswordField("hunter2")).map(Integer::valueOf));
        } finally {
            logger.setFilter(null);
        }
        assertThat(logged).hasSize(1);
        assertThat(logged.get(0)).doesNotContain("hunter2");
    }

    @Test
    void aChainOfDiamondsSettlesInLinearTime() {
        List<FormTest.Cell> chain =
                Stream.generate(FormTest.Cell::new).limit(31).toList();
        int[] evaluations = {0};
        for (int i = 1; i < chain.size(); i++) {
            FormTest.Cell side = new FormTest.Cell();
            PropertyRef<Object> above = FormTest.Cell.VALUE_PROPERTY.of(chain.get(i - 1));
            FormTest.Cell.VALUE_PROPERTY.of(side).follow(above);
            FormTest.Cell.VALUE_PROPERTY
                    .of(chain.get(i))
                    .follow(PropertyRef.combine(above, FormTest.Cell.VALUE_PROPERTY.of(side), (a, b) -> {
                        evaluations[0]++;
                        return Objects.equals(a, b) ? a : "glitch " + evaluations[0];
                    }));
        }
        evaluations[0] = 0;
        chain.get(0).setValue("new");
        assertThat(chain.get(30).getValue()).isEqualTo("new");
        assertThat(evaluations[0]).isAtMost(4 * 30);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en | ' 1,234 ' | 1234
            en | −5        | -5
            fr | 1 234     | 1234
            de | 1.234     | 1234
            en | 12,34     | refused
            en | 1.5       | refused
            en | 12abc     | refused
            en | 3000000000 | refused
            en | ' '       | null
            """)
    void numbersAreReadAsPeopleTypeThem(String language, String text, String expected) {
        ValueConverter<Integer, String> number =
                ValueConverter.number(Integer.class, NumberFormat.getInstance(Locale.forLanguageTag(language)));
        if (expected.equals("refused")) {
            Checks.fails(NumberFormatException.class, () -> number.convertBack(text), text);
        } else {
            assertThat(String.valueOf(number.convertBack(text))).isEqualTo(expected);
        }
    }
}
