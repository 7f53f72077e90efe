package dev.propwright.it.swing;

import static com.google.common.truth.Truth.assertThat;

import dev.propwright.DataContext;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.OnChanged;
import dev.propwright.it.support.Checks;
import dev.propwright.it.support.Log;
import dev.propwright.swing.SwingRefs;
import java.awt.Component;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.Popup;
import javax.swing.PopupFactory;
import org.junit.jupiter.api.Test;

/** Components that report in ways of their own. */
@SuppressWarnings("serial")
class OddEventsTest {
    @DependencyObject(extending = JPopupMenu.class)
    static class Suggestions extends OddEventsTest_SuggestionsBase {
        final Log log = new Log();

        @OnChanged("visible")
        private void shown(boolean old, boolean now) {
            log.add(old + ">" + now);
        }
    }

    @DependencyObject(extending = JLabel.class)
    static class Caption extends OddEventsTest_CaptionBase {
        final Log log = new Log();

        @OnChanged("text")
        private void retitled(String old, String now) {
            log.add(old + ">" + now);
        }

        @OnChanged("iconTextGap")
        private void respaced(int old, int now) {
            log.add(old + ">" + now);
        }

        void reportWithoutValues(String name) {
            firePropertyChange(name, null, null);
        }
    }

    @Test
    void aPopupMenuReportsItsVisibility() throws Exception {
        PopupFactory usual = PopupFactory.getSharedInstance();
        // There is no screen to open a window on.
        PopupFactory.setSharedInstance(new PopupFactory() {
            @Override
            public Popup getPopup(Component owner, Component contents, int x, int y) {
                return new Popup() {
                    @Override
                    public void hide() {}
                };
            }
        });
        Suggestions menu = new Suggestions();
        try {
            Checks.onEventThread(() -> {
                menu.add("First");
                menu.setInvoker(new JLabel());
                SwingRefs.visible(menu).onChange(() -> menu.log.add("reference"));
                menu.setVisible(true);
                menu.setVisible(false);
            });
        } finally {
            PopupFactory.setSharedInstance(usual);
        }

        menu.log.expect("false>true", "reference", "true>false", "reference");
    }

    @Test
    void anEventWithoutValuesGivesTheCallbackThePresentOne() {
        Caption caption = new Caption();
        caption.setText("title");
        caption.setIconTextGap(9);
        caption.log.take();

        caption.reportWithoutValues("text");
        caption.reportWithoutValues("iconTextGap");
        caption.setText(null);

        caption.log.expect("null>title", "9>9", "title>null");
    }

    @Test
    void aMenusItemsInheritAfterItsPopupHasBeenShownElsewhere() {
        JMenuBar bar = new JMenuBar();
        JMenu edit = bar.add(new JMenu("Edit"));
        JMenuItem delete = edit.add("Delete");
        edit.getPopupMenu().setInvoker(new JLabel());

        for (String record : new String[] {"first", "second"}) {
            DataContext.set(bar, record);
            assertThat(DataContext.of(delete, String.class).get()).isEqualTo(record);
        }
    }
}
