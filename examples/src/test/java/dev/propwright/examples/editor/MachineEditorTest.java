package dev.propwright.examples.editor;

import static com.google.common.truth.Truth.assertThat;

import java.awt.EventQueue;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JLabel;
import org.junit.jupiter.api.Test;

class MachineEditorTest {
    private MachineEditor editor;

    @Test
    void saveIsAllOrNothingAndRevertDropsTheEdits() throws Exception {
        step(() -> {
            editor = new MachineEditor(new Sensor());
            editor.machines.setSelectedIndex(1);
            assertThat(editor.save.isEnabled()).isFalse();
            editor.name.setText("Jigsaw");
            editor.speed.setText("9000");
            editor.service.setText("soon");
        });
        Machine saw = editor.machines.getSelectedValue();
        step(() -> {
            assertThat(messages()).containsExactly("must be 0 to 3000", "write it as 2027-01-31");
            editor.save.doClick(0);
            assertThat(saw.getName() + saw.getSpeed()).isEqualTo("Band saw800");
            editor.revert.doClick(0);
            assertThat(editor.speed.getText() + " " + editor.service.getText()).isEqualTo("800 2027-01-15");
            assertThat(messages()).isEmpty();
            editor.name.setText("Jigsaw");
        });
        step(() -> editor.save.doClick(0));
        assertThat(saw.getName()).isEqualTo("Jigsaw");
        assertThat(editor.save.isEnabled()).isFalse();
    }

    private static void step(Runnable action) throws Exception {
        EventQueue.invokeAndWait(action);
        EventQueue.invokeAndWait(() -> {});
    }

    private List<String> messages() {
        return Stream.of(editor.form.getComponents())
                .filter(cell -> String.valueOf(cell.getName()).endsWith("message"))
                .map(cell -> ((JLabel) cell).getText())
                .filter(text -> text != null && !text.isEmpty())
                .toList();
    }
}
