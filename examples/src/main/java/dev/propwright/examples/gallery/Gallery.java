package dev.propwright.examples.gallery;

import dev.propwright.PropertyRef;
import dev.propwright.examples.controls.DockPanel;
import dev.propwright.swing.SwingRefs;
import java.awt.AWTEvent;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;

/** The list of examples, the chosen one, and the inspector. */
final class Gallery extends DockPanel {
    final JList<Page> pages;
    final Inspector inspector = new Inspector();
    private final JPanel stage = new JPanel(new BorderLayout());

    Gallery(List<Page> examples) {
        pages = new JList<>(examples.toArray(new Page[0]));
        pages.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        pages.setFixedCellHeight(36);
        pages.setFixedCellWidth(150);
        pages.setBackground(new Color(0xf3f4f6));

        JLabel title = heading("", 21);
        JLabel summary = note("");
        PropertyRef<Page> page = SwingRefs.selectedItem(pages).orElse(examples.get(0));
        SwingRefs.text(title).bind(page.map(Page::title));
        SwingRefs.text(summary).bind(page.map(Page::summary));
        page.onChange(() -> open(page.get()));
        pages.setSelectedIndex(0);

        DockPanel middle = new DockPanel();
        middle.dock(title, Side.TOP);
        middle.dock(summary, Side.TOP);
        middle.add(stage);
        stage.setBorder(BorderFactory.createEmptyBorder(10, 0, 0, 0));
        setGap(22);
        setBorder(BorderFactory.createEmptyBorder(18, 18, 18, 18));
        dock(pages, Side.LEFT);
        dock(inspector, Side.RIGHT);
        add(middle);
    }

    static JLabel heading(String text, float size) {
        JLabel label = new JLabel(text);
        label.setFont(label.getFont().deriveFont(Font.BOLD, size));
        return label;
    }

    static JLabel note(String text) {
        JLabel label = new JLabel(text);
        label.setForeground(new Color(0x6b7280));
        return label;
    }

    /** Inspects whatever is clicked on the page, also what has no mouse listener of its own. */
    void pickByClick() {
        stage.addMouseListener(new MouseAdapter() {});
        getToolkit()
                .addAWTEventListener(
                        event -> {
                            if (event.getID() == MouseEvent.MOUSE_PRESSED
                                    && event instanceof MouseEvent press
                                    && SwingUtilities.isDescendingFrom(press.getComponent(), stage)) {
                                Component picked = SwingUtilities.getDeepestComponentAt(
                                        press.getComponent(), press.getX(), press.getY());
                                inspector.inspect(picked != null ? picked : press.getComponent());
                            }
                        },
                        AWTEvent.MOUSE_EVENT_MASK);
    }

    private void open(Page page) {
        stage.removeAll();
        stage.add(page.content());
        stage.revalidate();
        stage.repaint();
        inspector.inspect(page.subject());
    }
}
