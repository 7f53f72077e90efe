package dev.propwright.swing;

import dev.propwright.Registration;
import dev.propwright.internal.binding.Deferred;
import dev.propwright.internal.binding.EditListener;
import dev.propwright.internal.binding.EditWatcher;
import java.awt.EventQueue;
import java.awt.event.ContainerAdapter;
import java.awt.event.ContainerEvent;
import java.beans.PropertyChangeListener;
import javax.swing.JTabbedPane;
import javax.swing.event.ChangeListener;
import org.jspecify.annotations.Nullable;

/** The index of the selected tab. */
final class TabRef extends StockRef<JTabbedPane, Integer> {
    private static final String EMPTY_TAB_ADDED = "indexForNullComponent";

    TabRef(JTabbedPane tabs) {
        super(tabs, "selectedIndex", true);
    }

    @Override
    public Integer get() {
        return component.getSelectedIndex();
    }

    @Override
    void write(@Nullable Integer index) {
        component.setSelectedIndex(index != null && index >= 0 && index < component.getTabCount() ? index : -1);
    }

    @Override
    public EditWatcher watchEdits(EditListener edits) {
        return new Edits(edits);
    }

    /** The pane is only half way when it reports a tab that comes or goes, so it is written again later. */
    private final class Edits extends ContainerAdapter implements EditWatcher {
        private final EditListener edits;
        private final Deferred afterEvent = new Deferred(EventQueue::invokeLater, this::afterEvent);
        private final Registration listeners;
        private int count = component.getTabCount();
        private int index = get();

        /** A tab has been added, for which the pane is about to move its selection. */
        private boolean isAboutToMove;

        /** No tab is selected any more. That is how {@code removeAll} starts. */
        private boolean mayBeRemovingAll;

        Edits(EditListener edits) {
            this.edits = edits;
            ChangeListener changes = event -> selectionChanged();
            PropertyChangeListener emptyTabs = event -> added((Integer) event.getNewValue());
            component.addChangeListener(changes);
            component.addContainerListener(this);
            component.addPropertyChangeListener(EMPTY_TAB_ADDED, emptyTabs);
            this.listeners = all(
                    () -> component.removeChangeListener(changes),
                    () -> component.removeContainerListener(this),
                    () -> component.removePropertyChangeListener(EMPTY_TAB_ADDED, emptyTabs),
                    onBeanEvent("model", () -> edits.changedByItself(true)));
        }

        @Override
        public void componentAdded(ContainerEvent event) {
            added(component.indexOfComponent(event.getChild()));
        }

        private void added(int place) {
            // A tab that only gets another component leaves their number as it is.
            if (place >= 0 && (component.getTabCount() != count || mayBeRemovingAll)) {
                isAboutToMove = (component.getTabCount() == 1 && get() != 0) || get() >= place;
                tabsChanged();
            }
        }

        @Override
        public void componentRemoved(ContainerEvent event) {
            if (component.getTabCount() != count) {
                tabsChanged();
            }
        }

        private void selectionChanged() {
            boolean isOwnDoing = isChangingByItself();
            index = get();
            if (isOwnDoing) {
                isAboutToMove = false;
                tabsChanged();
                return;
            }
            count = component.getTabCount();
            mayBeRemovingAll = index < 0;
            if (mayBeRemovingAll) {
                afterEvent.post();
            } else {
                edits.entered();
            }
        }

        @Override
        public boolean isChangingByItself() {
            boolean isForRemoval = component.getTabCount() < count && (get() == index || get() == index - 1);
            return isAboutToMove || isForRemoval;
        }

        private void tabsChanged() {
            count = component.getTabCount();
            mayBeRemovingAll = false;
            afterEvent.post();
            edits.changedByItself(false);
        }

        private void afterEvent() {
            isAboutToMove = false;
            commit();
            if (mayBeRemovingAll) {
                mayBeRemovingAll = false;
                edits.entered();
            }
            edits.changedByItself(true);
        }

        /** A tab without a component goes without an event. */
        @Override
        public void commit() {
            if (component.getTabCount() < count) {
                tabsChanged();
            }
        }

        @Override
        public void shown() {
            mayBeRemovingAll = false;
        }

        @Override
        public void close() {
            listeners.close();
            afterEvent.close();
        }
    }
}
