package dev.propwright.swing.internal;

import dev.propwright.FrameClock;
import dev.propwright.PropertyTransition.Interpolator;
import dev.propwright.annotations.Affects;
import dev.propwright.internal.engine.SideData;
import dev.propwright.internal.toolkit.InvalidationFlags;
import dev.propwright.internal.toolkit.Toolkit;
import dev.propwright.internal.toolkit.UiThread;
import dev.propwright.internal.util.Version;
import dev.propwright.swing.PropertyTableModel;
import java.awt.Component;
import java.awt.Container;
import java.awt.Window;
import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import javax.swing.CellRendererPane;
import javax.swing.JMenu;
import javax.swing.JPopupMenu;
import javax.swing.JTable;
import org.jspecify.annotations.Nullable;

/** Swing and AWT components as a tree. Nothing here starts AWT until a component needs it. */
public final class SwingToolkit implements Toolkit {
    private static final Object[] NO_CHILDREN = {};

    /** A popup knows only its last invoker, which is another component once it has served as a context menu. */
    private static final SideData<AtomicReference<@Nullable WeakReference<JMenu>>> MENU =
            new SideData<>(AtomicReference::new);

    @Override
    public String version() {
        return Version.NUMBER;
    }

    @Override
    public boolean isNodeClass(Class<?> type) {
        return type.getName().equals("java.awt.Component");
    }

    /** AWT calls a window's owner its parent, but reports no new window to it, so values cannot follow. */
    @Override
    public @Nullable Object parent(Object node) {
        JMenu menu = node instanceof JPopupMenu popup ? menuOf(popup) : null;
        if (menu != null) {
            return menu;
        }
        Container parent = node instanceof Window ? null : ((Component) node).getParent();
        // One renderer paints many cells, and is added in the middle of the first.
        return parent instanceof CellRendererPane ? null : parent;
    }

    private static @Nullable JMenu menuOf(JPopupMenu popup) {
        if (popup.getInvoker() instanceof JMenu invoker && invoker.getPopupMenu() == popup) {
            return invoker;
        }
        AtomicReference<@Nullable WeakReference<JMenu>> cell = MENU.find(popup);
        WeakReference<JMenu> menu = cell == null ? null : cell.get();
        return menu == null ? null : menu.get();
    }

    @Override
    public Object[] children(Object node) {
        if (node instanceof JMenu menu) {
            return Stream.concat(Stream.of(menu.getComponents()), Stream.of(menu.getPopupMenu()))
                    .toArray();
        }
        return node instanceof Container container && container.getComponentCount() > 0
                ? container.getComponents()
                : NO_CHILDREN;
    }

    @Override
    public void beforeFirstUse(Object node, Runnable action) {
        ((Component) node).addHierarchyListener(new FirstUseListener((Component) node, action));
    }

    @Override
    public boolean commitOwnEditor(Object node) {
        if (node instanceof JTable table
                && table.isEditing()
                && table.getModel() instanceof PropertyTableModel<?> rows) {
            return table.getCellEditor().stopCellEditing() && rows.problem().get() == null;
        }
        return true;
    }

    @Override
    public void invalidate(Object node, InvalidationFlags flags) {
        Component component = (Component) node;
        if (flags.has(Affects.MEASURE) || flags.has(Affects.ARRANGE)) {
            component.revalidate();
        }
        if (flags.affectsSelf()) {
            component.repaint();
        }
        Container parent = flags.affectsParent() && !(node instanceof Window) ? component.getParent() : null;
        if (parent != null) {
            parent.revalidate();
            parent.repaint();
        }
    }

    @Override
    public void watchChildren(Object node) {
        if (node instanceof JMenu menu) {
            MENU.getOrCreate(menu.getPopupMenu()).set(new WeakReference<>(menu));
        }
        if (node instanceof Container container && !(node instanceof CellRendererPane)) {
            MoveWatcher.watch(container);
        }
    }

    @Override
    public boolean anchor(Object node, Object attachments) {
        AttachedValues.anchor((Component) node, attachments);
        return true;
    }

    @Override
    public @Nullable UiThread currentUiThread() {
        return SwingThread.ifCurrent();
    }

    @Override
    public FrameClock frameClock() {
        return SwingClock.INSTANCE;
    }

    @Override
    public boolean isShowing(Object node) {
        return ((Component) node).isShowing();
    }

    @Override
    public @Nullable Interpolator<Object> interpolatorOf(Class<?> type) {
        return type.getName().startsWith("java.awt.") ? AwtInterpolators.of(type) : null;
    }
}
