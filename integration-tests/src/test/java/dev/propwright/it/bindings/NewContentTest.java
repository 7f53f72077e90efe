package dev.propwright.it.bindings;

import static com.google.common.truth.Truth.assertThat;
import static dev.propwright.BindingMode.TWO_WAY;
import static dev.propwright.it.support.Checks.onEventThread;

import dev.propwright.swing.SwingRefs;
import java.util.Arrays;
import java.util.List;
import javax.swing.DefaultBoundedRangeModel;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JEditorPane;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JProgressBar;
import javax.swing.JSpinner;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.SpinnerNumberModel;
import javax.swing.table.DefaultTableModel;
import javax.swing.text.PlainDocument;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A bound component that gets another model, document or set of items shows its record again, and leaves it alone. */
class NewContentTest {
    private final Person person = new Person();
    private final JTextField field = new JTextField();

    @BeforeEach
    void fill() {
        person.setName("name");
        person.setAge(1);
    }

    private void expectRecord(String name, int age) {
        assertThat(List.of(person.getName(), person.getAge())).isEqualTo(List.of(name, age));
    }

    @Test
    void aNewModel() throws Exception {
        JSpinner spinner = new JSpinner();
        JProgressBar bar = new JProgressBar();
        JComboBox<String> combo = new JComboBox<>();
        JList<String> list = new JList<>();
        String[] names = {"other", "name"};
        onEventThread(
                () -> {
                    SwingRefs.value(spinner, Integer.class).bind(person.age(), TWO_WAY);
                    SwingRefs.value(bar).follow(person.age());
                    SwingRefs.selectedItem(combo).bind(person.name(), TWO_WAY);
                    SwingRefs.selectedItem(list).bind(person.name(), TWO_WAY);
                },
                () -> {
                    spinner.setModel(new SpinnerNumberModel(7, 0, 9, 1));
                    bar.setModel(new DefaultBoundedRangeModel());
                    combo.setModel(new DefaultComboBoxModel<>(names));
                    list.setListData(names);
                });
        assertThat(Arrays.asList(spinner.getValue(), bar.getValue(), combo.getSelectedItem(), list.getSelectedValue()))
                .isEqualTo(List.of(1, 1, "name", "name"));
        expectRecord("name", 1);
    }

    @Test
    void tabsAndRowsThatComeLater() throws Exception {
        JTabbedPane tabs = new JTabbedPane();
        JTabbedPane emptyTabs = new JTabbedPane();
        DefaultTableModel rows = new DefaultTableModel(0, 1);
        JTable table = new JTable(rows);
        Runnable add = () -> {
            tabs.addTab("tab", new JLabel());
            emptyTabs.addTab("tab", null);
            rows.addRow(new Object[1]);
        };
        onEventThread(
                () -> {
                    SwingRefs.selectedIndex(tabs).bind(person.age(), TWO_WAY);
                    SwingRefs.selectedIndex(emptyTabs).bind(person.age(), TWO_WAY);
                    SwingRefs.selectedIndex(table).bind(person.age(), TWO_WAY);
                },
                add,
                add);
        assertThat(List.of(tabs.getSelectedIndex(), emptyTabs.getSelectedIndex(), table.getSelectedRow()))
                .isEqualTo(List.of(1, 1, 1));
        expectRecord("name", 1);
    }

    @Test
    void anEmptyDocumentOrAnotherContentType() throws Exception {
        JEditorPane pane = new JEditorPane();
        onEventThread(
                () -> {
                    SwingRefs.text(field).bind(person.name(), TWO_WAY);
                    SwingRefs.text(pane).bind(person.name(), TWO_WAY);
                },
                () -> {
                    field.setDocument(new PlainDocument());
                    pane.setContentType("text/html");
                });
        assertThat(field.getText()).isEqualTo("name");
        assertThat(pane.getText()).containsMatch("(?s)<body>.*name");
        expectRecord("name", 1);
    }

    @Test
    void aDocumentWithATextIsAnEditAndAnEmptyOneLosesNone() throws Exception {
        onEventThread(
                () -> SwingRefs.text(field).bind(person.name(), TWO_WAY),
                () -> field.setDocument(new JTextField("loaded").getDocument()));
        expectRecord("loaded", 1);
        onEventThread(() -> {
            field.setText("typed");
            field.setDocument(new PlainDocument());
        });
        assertThat(field.getText()).isEqualTo("typed");
        expectRecord("typed", 1);
    }
}
