package dev.propwright.javafx;

import dev.propwright.internal.binding.EditListener;
import dev.propwright.internal.binding.ToggleWatcher;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.scene.control.Toggle;

/** The edits of a toggle button, radio button or radio menu item. */
final class ToggleEdits extends ToggleWatcher implements InvalidationListener {
    private final Toggle toggle;

    ToggleEdits(Toggle toggle, EditListener edits) {
        super(Platform::runLater, edits);
        this.toggle = toggle;
        toggle.selectedProperty().addListener(this);
        toggle.isSelected();
    }

    @Override
    public void invalidated(Observable selected) {
        toggled(toggle.isSelected(), toggle.getToggleGroup() != null);
    }

    @Override
    public void close() {
        toggle.selectedProperty().removeListener(this);
        super.close();
    }
}
