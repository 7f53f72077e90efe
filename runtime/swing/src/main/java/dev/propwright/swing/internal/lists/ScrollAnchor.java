package dev.propwright.swing.internal.lists;

import java.awt.Point;
import java.util.function.IntSupplier;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JTable;
import javax.swing.JViewport;
import org.jspecify.annotations.Nullable;

/** Keeps the topmost visible row where it is on the screen while rows come and go above it. */
final class ScrollAnchor {
    private final JComponent view;
    private final JViewport viewport;

    /** The top of that row in the view; negative once the row is gone. */
    private final IntSupplier rowTop;

    private final int offset;

    private ScrollAnchor(JComponent view, JViewport viewport, IntSupplier rowTop) {
        this.view = view;
        this.viewport = viewport;
        this.rowTop = rowTop;
        this.offset = viewport.getViewPosition().y - rowTop.getAsInt();
    }

    /** Null for a list that is at its top, where new rows should come into view. */
    static @Nullable ScrollAnchor of(JList<?> list, SteppedList<?> items) {
        if (!(list.getParent() instanceof JViewport viewport) || viewport.getViewPosition().y == 0 || items.isEmpty()) {
            return null;
        }
        Object item = items.get(list.locationToIndex(viewport.getViewPosition()));
        return new ScrollAnchor(list, viewport, () -> {
            int index = items.indexOfSame(item);
            return index < 0 ? -1 : list.indexToLocation(index).y;
        });
    }

    /** The same for a table. */
    static @Nullable ScrollAnchor of(JTable table, SteppedList<?> items) {
        if (!(table.getParent() instanceof JViewport viewport)
                || viewport.getViewPosition().y == 0
                || table.rowAtPoint(viewport.getViewPosition()) < 0) {
            return null;
        }
        Object item = items.get(table.convertRowIndexToModel(table.rowAtPoint(viewport.getViewPosition())));
        return new ScrollAnchor(table, viewport, () -> {
            int index = items.indexOfSame(item);
            int row = index < 0 ? -1 : table.convertRowIndexToView(index);
            return row < 0 ? -1 : table.getCellRect(row, 0, true).y;
        });
    }

    void restore() {
        int top = rowTop.getAsInt();
        if (top >= 0) {
            view.setSize(view.getWidth(), Math.max(view.getHeight(), view.getPreferredSize().height));
            viewport.setViewPosition(new Point(viewport.getViewPosition().x, Math.max(0, top + offset)));
        }
    }
}
