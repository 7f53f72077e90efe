package dev.propwright.it.forms;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.propwright.BindingMode;
import dev.propwright.DataContext;
import dev.propwright.PropertyBinding;
import dev.propwright.PropertyRef;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.swing.SwingRefs;
import java.awt.event.ActionEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import javax.swing.AbstractAction;

/** Takes random steps on one form, and keeps a small model of what its records and components ought to hold. */
final class FormScript {
    private static final int NOT_A_NUMBER = -1;

    static class Cell extends FormScript_CellBase {
        @DependencyProperty
        private Integer value;
    }

    /** All records are equal, as unsaved entities are. */
    private static final class Row {
        final List<Cell> cells = new ArrayList<>();
        final List<Integer> expected = new ArrayList<>();

        @Override
        public boolean equals(Object other) {
            return other instanceof Row;
        }

        @Override
        public int hashCode() {
            return 0;
        }
    }

    /** The model of one field. */
    private static final class Field {
        final Editor editor;
        final int place;
        PropertyBinding binding;
        int limit = 4;

        /** What has been entered or typed that the record does not have. */
        Integer edit;

        boolean isWaiting;

        Field(Editor editor, int place) {
            this.editor = editor;
            this.place = place;
        }
    }

    private final Random random;
    private final boolean isExplicit;
    private final Object root;
    private final List<Field> fields = new ArrayList<>();
    private final List<Row> rows = List.of(new Row(), new Row(), new Row());
    private final List<String> steps = new ArrayList<>();
    private final PropertyBinding form;
    private final PropertyRef<Boolean> canSave = SwingRefs.enabled(new AbstractAction() {
        @Override
        public void actionPerformed(ActionEvent event) {}
    });
    private Row shown = rows.get(0);
    private boolean isEventOver;

    FormScript(Random random, BindingMode mode, Object root, List<Editor> editors) {
        this.random = random;
        this.isExplicit = mode == BindingMode.TWO_WAY_EXPLICIT;
        this.root = root;
        steps.add(mode.name());
        DataContext.set(root, shown);
        for (Editor editor : editors) {
            Field field = new Field(editor, fields.size());
            fields.add(field);
            for (Row row : rows) {
                row.cells.add(new Cell());
                row.expected.add(null);
                write(row, field);
            }
            field.binding = editor.binder.apply(
                    DataContext.of(editor.component, Row.class)
                            .flatMap(row -> Cell.VALUE_PROPERTY.of(row.cells.get(field.place))),
                    mode);
        }
        form = PropertyBinding.all(fields.stream().map(field -> field.binding).toList());
        canSave.follow(form.edited());
    }

    void step() {
        if (isEventOver) {
            return;
        }
        Field field = any(fields);
        switch (random.nextInt(14)) {
            case 0, 1 -> write(any(rows), field);
            case 2, 3 -> show(random.nextInt(6) == 0 ? null : any(rows));
            case 4, 5 -> refill(field);
            case 6, 7 -> confirm(field);
            case 8 -> save();
            case 9 -> {
                if (random.nextBoolean()) {
                    revert();
                } else {
                    commitEdits();
                }
            }
            default -> edit(field);
        }
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private void write(Row row, Field field) {
        Integer value = random.nextInt(8) == 0 ? null : Integer.valueOf(random.nextInt(6));
        // A composite control that has the new value already goes on with what is being typed.
        if (Objects.equals(value, row.expected.get(field.place)) || (field.editor.isComposite && field.edit != null)) {
            return;
        }
        steps.add("write " + rows.stream().takeWhile(other -> other != row).count() + " " + field.editor.name + "="
                + value);
        row.expected.set(field.place, value);
        if (row == shown) {
            drop(field);
        }
        row.cells.get(field.place).setValue(value);
    }

    private void show(Row row) {
        steps.add("show "
                + (row == null
                        ? null
                        : rows.stream().takeWhile(other -> other != row).count()));
        if (row != shown) {
            fields.forEach(this::confirmed);
            fields.forEach(this::drop);
        }
        shown = row;
        DataContext.set(root, row);
    }

    private void refill(Field field) {
        if (!field.editor.refills.isEmpty() && !field.isWaiting) {
            field.limit = 2 + random.nextInt(3);
            int way = random.nextInt(field.editor.refills.size());
            steps.add("refill " + field.editor.name + " to " + field.limit + " in way " + way);
            field.editor.refills.get(way).accept(field.limit);
        }
    }

    private void edit(Field field) {
        Editor editor = field.editor;
        int value = random.nextInt(field.limit + 1);
        boolean retypesValue = editor.type != null && field.edit != null;
        if (shown == null || retypesValue || String.valueOf(editor.shown.get()).equals("" + value)) {
            return;
        }
        field.edit = editor.type != null && random.nextInt(6) == 0 ? NOT_A_NUMBER : value;
        steps.add("edit " + editor.name + "=" + field.edit);
        if (editor.type != null) {
            field.isWaiting = true;
            editor.type.accept(field.edit == NOT_A_NUMBER ? "many" : "" + value);
        } else {
            editor.choose.accept(value);
            isEventOver = editor.choosesLate;
            confirmed(field);
        }
    }

    private void confirm(Field field) {
        if (field.isWaiting && field.edit != NOT_A_NUMBER && !field.editor.confirmsItself) {
            steps.add("confirm " + field.editor.name);
            any(field.editor.confirms).run();
            confirmed(field);
        }
    }

    private void confirmed(Field field) {
        if (field.edit != null && field.edit != NOT_A_NUMBER) {
            field.isWaiting = false;
            if (!isExplicit) {
                store(field);
            }
        }
    }

    private void store(Field field) {
        if (field.edit != null) {
            shown.expected.set(field.place, field.edit);
        }
        drop(field);
    }

    private void drop(Field field) {
        field.edit = null;
        field.isWaiting = false;
    }

    private boolean isRefused() {
        return fields.stream().anyMatch(field -> Objects.equals(field.edit, NOT_A_NUMBER));
    }

    private void save() {
        steps.add("save");
        form.updateSource();
        assertWithMessage("error after %s", steps)
                .that(form.error().get() != null)
                .isEqualTo(isRefused());
        if (!isRefused()) {
            fields.forEach(this::store);
        }
        // A refused save has taken the other texts, which now wait for the next one.
        fields.forEach(field -> field.isWaiting = Objects.equals(field.edit, NOT_A_NUMBER));
    }

    private void revert() {
        steps.add("revert");
        form.updateTarget();
        fields.forEach(this::drop);
    }

    private void commitEdits() {
        steps.add("commitEdits");
        boolean isAccepted = DataContext.commitEdits(root);
        assertWithMessage("result after %s", steps).that(isAccepted).isEqualTo(!isRefused());
        fields.forEach(this::confirmed);
    }

    /** Call it when the event of the last steps, and what that has posted, is over. */
    void check() {
        steps.add("|");
        isEventOver = false;
        fields.stream()
                .filter(field -> field.isWaiting && field.editor.confirmsItself)
                .forEach(this::confirmed);
        for (Field field : fields) {
            String what = field.editor.name + " after "
                    + steps.stream()
                            .filter(step ->
                                    !step.contains(" ") || step.startsWith("show") || step.contains(field.editor.name))
                            .toList();
            for (Row row : rows) {
                assertWithMessage("record of %s", what)
                        .that(row.cells.get(field.place).getValue())
                        .isEqualTo(row.expected.get(field.place));
            }
            Integer stored = shown == null ? null : shown.expected.get(field.place);
            Integer value = field.edit != null ? field.edit : stored;
            if (value != null && value <= field.limit) {
                assertWithMessage("shown by %s", what)
                        .that(String.valueOf(field.editor.shown.get()))
                        .isEqualTo(value == NOT_A_NUMBER ? "many" : "" + value);
            }
            // Where the component cannot show the record's value, either answer may be right.
            if (field.edit == null || (stored != null && !stored.equals(field.edit))) {
                assertWithMessage("edited() of %s", what)
                        .that(field.binding.edited().get())
                        .isEqualTo(field.edit != null);
            }
            if (isExplicit || !Objects.equals(field.edit, NOT_A_NUMBER)) {
                assertWithMessage("problem() of %s", what)
                        .that(field.binding.problem().get() != null)
                        .isEqualTo(Objects.equals(field.edit, NOT_A_NUMBER));
            }
        }
        assertWithMessage("Save button after %s", steps)
                .that(canSave.get())
                .isEqualTo(form.edited().get());
    }
}
