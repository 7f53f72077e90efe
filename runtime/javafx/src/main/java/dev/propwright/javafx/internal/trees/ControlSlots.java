package dev.propwright.javafx.internal.trees;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javafx.beans.Observable;
import javafx.collections.ObservableMap;
import javafx.scene.control.Accordion;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Control;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.PopupControl;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SkinBase;
import javafx.scene.control.Skinnable;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.control.TitledPane;
import javafx.scene.control.ToolBar;
import javafx.scene.control.Tooltip;
import javafx.scene.control.TreeTableView;
import org.jspecify.annotations.Nullable;

/** Where JavaFX's stock controls hold content that only a skin or a popup puts into the scene graph. */
public final class ControlSlots {
    private ControlSlots() {}

    public static @Nullable Object skinOf(Object styled) {
        return styled instanceof Skinnable skinnable ? skinnable.getSkin() : null;
    }

    public static Object styledThrough(Object owner) {
        return owner instanceof SkinBase<?> skin && skin.getSkinnable() != null ? skin.getSkinnable() : owner;
    }

    static ObservableMap<Object, Object> properties(Object holder) {
        if (holder instanceof Tab tab) {
            return tab.getProperties();
        }
        return holder instanceof MenuItem item ? item.getProperties() : ((PopupControl) holder).getProperties();
    }

    /** Each is an observable value that holds one child, or an observable list of them. */
    static List<Observable> of(Object holder) {
        List<Observable> slots = new ArrayList<>();
        if (holder instanceof Control control) {
            Collections.addAll(slots, control.contextMenuProperty(), control.tooltipProperty());
            addForControl(control, slots);
        } else if (holder instanceof Tab tab) {
            Collections.addAll(
                    slots,
                    tab.contentProperty(),
                    tab.graphicProperty(),
                    tab.contextMenuProperty(),
                    tab.tooltipProperty());
        } else if (holder instanceof MenuItem item) {
            slots.add(item.graphicProperty());
            if (item instanceof Menu menu) {
                slots.add(menu.getItems());
            } else if (item instanceof CustomMenuItem custom) {
                slots.add(custom.contentProperty());
            }
        } else if (holder instanceof ContextMenu menu) {
            slots.add(menu.getItems());
        } else if (holder instanceof Tooltip tooltip) {
            slots.add(tooltip.graphicProperty());
        }
        return slots;
    }

    private static void addForControl(Control control, List<Observable> slots) {
        if (control instanceof Labeled labeled) {
            slots.add(labeled.graphicProperty());
        }
        if (control instanceof ScrollPane pane) {
            slots.add(pane.contentProperty());
        } else if (control instanceof TitledPane pane) {
            slots.add(pane.contentProperty());
        } else if (control instanceof TabPane pane) {
            slots.add(pane.getTabs());
        } else if (control instanceof SplitPane pane) {
            slots.add(pane.getItems());
        } else if (control instanceof Accordion accordion) {
            slots.add(accordion.getPanes());
        } else if (control instanceof ToolBar bar) {
            slots.add(bar.getItems());
        } else if (control instanceof ButtonBar bar) {
            slots.add(bar.getButtons());
        } else if (control instanceof MenuBar bar) {
            slots.add(bar.getMenus());
        } else if (control instanceof MenuButton button) {
            slots.add(button.getItems());
        } else if (control instanceof ListView<?> view) {
            slots.add(view.placeholderProperty());
        } else if (control instanceof TableView<?> view) {
            slots.add(view.placeholderProperty());
        } else if (control instanceof TreeTableView<?> view) {
            slots.add(view.placeholderProperty());
        }
    }
}
