package dev.propwright.it.swing;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.propwright.BindingMode;
import dev.propwright.ValueOrigin;
import dev.propwright.annotations.AttachedProperty;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.it.support.Checks;
import dev.propwright.swing.SwingRefs;
import java.awt.BasicStroke;
import java.awt.Canvas;
import java.awt.Component;
import java.awt.Stroke;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;

/** Writing an object never changes it, and keeps what its user has entered. */
class FailedSaveTest {
    @SuppressWarnings("serial")
    static class Card extends FailedSaveTest_CardBase implements Serializable {
        @AttachedProperty
        private static final int rank = 0;

        /** It is written before the property's field. */
        Object body = "text ".repeat(500);

        @DependencyProperty
        private Object content = "own";
    }

    private final Card card = new Card();

    private static void saveWithRoomFor(int bytes, Object object) {
        OutputStream disk = new OutputStream() {
            private int written;

            @Override
            public void write(int b) throws IOException {
                if (++written > bytes) {
                    throw new IOException("No space left on device");
                }
            }
        };
        Checks.fails(IOException.class, () -> new ObjectOutputStream(disk).writeObject(object), "No space");
    }

    @Test
    void aValueThatCanBeSerializedNeverLeavesItsField() throws Exception {
        List<Object> styled = new ArrayList<>(List.of("styled", card));
        Card.CONTENT_PROPERTY.set(card, styled, ValueOrigin.STYLE);

        for (int room = 100; room < 2500; room += 100) {
            saveWithRoomFor(room, card);
            assertThat(card.content).isSameInstanceAs(styled);
        }
        assertThat(Checks.copy(card).getContent()).isEqualTo("own");
    }

    @Test
    void oneThatCannotIsBackAtTheNextReadWriteOrSave() throws Exception {
        Object styled = new ArrayList<>(List.of(new Object()));
        Card.CONTENT_PROPERTY.set(card, styled, ValueOrigin.STYLE);
        List<Object> oldValues = new ArrayList<>();
        Card.CONTENT_PROPERTY.listen(card, (target, old, now) -> oldValues.add(old));

        saveWithRoomFor(1000, card);
        assertThat(card.getContent()).isSameInstanceAs(styled);

        saveWithRoomFor(1000, card);
        assertThat(Checks.copy(card).getContent()).isEqualTo("own");
        assertThat(card.content).isSameInstanceAs(styled);

        card.body = new Object();
        Checks.fails(NotSerializableException.class, () -> Checks.serialize(card));
        card.setContent("next");
        assertThat(oldValues).hasSize(1);
        assertThat(oldValues.get(0)).isSameInstanceAs(styled);
    }

    @Test
    void aCurrentValueIsSavedOnlyOverALocalOne() throws Exception {
        Card.CONTENT_PROPERTY.setCurrent(card, "over the default");
        assertThat(Checks.copy(card).getContent()).isEqualTo("own");

        card.setContent("local");
        Card.CONTENT_PROPERTY.setCurrent(card, "edited");
        Card.setRank(card, 1);
        Card.RANK_PROPERTY.setCurrent(card, 2);
        Card copy = Checks.copy(card);

        assertThat(List.of(copy.getContent(), Card.getRank(copy))).containsExactly("edited", 2);
        assertThat(Card.CONTENT_PROPERTY.origin(copy)).isEqualTo(ValueOrigin.LOCAL);
    }

    @SuppressWarnings("serial")
    static class Shape extends FailedSaveTest_ShapeBase implements Serializable {
        Object body = "text ".repeat(500);

        @DependencyProperty
        private Stroke border;

        Object middle = "text ".repeat(400);

        @DependencyProperty
        private Stroke stroke;
    }

    @Test
    void serialize_failingAtAnyByte_leavesTheValuesInTheFields() throws Exception {
        Shape shape = new Shape();
        Stroke styledValue = new BasicStroke(2);
        Shape.BORDER_PROPERTY.set(shape, styledValue, ValueOrigin.STYLE);
        Shape.STROKE_PROPERTY.set(shape, styledValue, ValueOrigin.STYLE);
        int length = Checks.serialize(shape).length;

        for (int capacity = length - 1; capacity > 4; capacity -= length - capacity < 60 ? 1 : 37) {
            saveWithRoomFor(capacity, shape);
            assertThat(shape.border == styledValue && shape.stroke == styledValue)
                    .isTrue();
        }
        Shape copy = Checks.copy(shape);
        assertThat(Arrays.asList(copy.getBorder(), copy.body, copy.middle))
                .containsExactly(null, shape.body, shape.middle)
                .inOrder();

        shape.body = new Object();
        Checks.fails(NotSerializableException.class, () -> Checks.serialize(shape));
        assertThat(shape.border == styledValue && shape.stroke == styledValue).isTrue();
    }

    @SuppressWarnings("serial")
    static class Login extends FailedSaveTest_LoginBase implements Serializable {
        @SuppressWarnings("UnusedVariable") // Serialization reads it.
        private static final ObjectStreamField[] serialPersistentFields = {
            new ObjectStreamField("isActive", boolean.class)
        };

        @DependencyProperty
        private boolean isActive;

        @DependencyProperty
        private String passphrase;
    }

    @Test
    void serialize_withSerialPersistentFields_writesOnlyListedFields() throws Exception {
        Login login = new Login();
        login.setActive(true);
        login.setPassphrase("secret");

        assertThat(new String(Checks.serialize(login), ISO_8859_1)).doesNotContain("secret");
        assertThat(Login.ACTIVE_PROPERTY.origin(Checks.copy(login))).isEqualTo(ValueOrigin.LOCAL);
    }

    @Test
    void serialize_componentWithoutAttachedValues_writesNoPropwrightClass() throws Exception {
        JTextField field = new JTextField();
        Canvas canvas = new Canvas();
        SwingRefs.text(field)
                .bind(Login.PASSPHRASE_PROPERTY.of(new Login()), BindingMode.TWO_WAY)
                .close();
        Card.setRank(canvas, 1);
        Card.RANK_PROPERTY.clear(canvas);

        for (Component component : List.of(field, canvas)) {
            assertThat(new String(Checks.serialize(component), ISO_8859_1)).doesNotContain("propwright");
            Component copy = Checks.copy(component);
            Card.setRank(copy, 2);
            assertThat(Card.getRank(Checks.copy(copy))).isEqualTo(2);
        }
    }
}
