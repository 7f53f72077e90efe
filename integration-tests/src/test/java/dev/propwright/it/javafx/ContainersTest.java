package dev.propwright.it.javafx;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.propwright.it.support.Checks;
import dev.propwright.it.support.OnFxThread;
import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Accordion;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TitledPane;
import javafx.scene.control.ToolBar;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Pane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Inheritance through stock controls that have no skin yet. */
@ExtendWith(OnFxThread.class)
class ContainersTest {
    @Test
    void contentInheritsBeforeThereIsASkin() {
        List<Function<Node, Control>> containers = List.of(
                ScrollPane::new,
                SplitPane::new,
                ToolBar::new,
                content -> new TabPane(new Tab("", content)),
                content -> new TitledPane("", content),
                content -> new Accordion(new TitledPane("", content)),
                graphic -> new Button("", graphic));
        for (Function<Node, Control> wrap : containers) {
            Label content = new Label();
            Control container = wrap.apply(content);
            Pane root = new Pane(container);
            Tile.setAccent(root, "red");
            assertWithMessage("%s", container).that(Tile.getAccent(content)).isEqualTo("red");
            new Scene(root);
            root.applyCss();
            Tile.setAccent(root, "blue");
            assertWithMessage("%s", container).that(Tile.getAccent(content)).isEqualTo("blue");
        }
    }

    @Test
    void contentThatIsReplacedLosesWhatItInherited() {
        Label first = new Label();
        ScrollPane pane = new ScrollPane(first);
        Tile.setAccent(pane, "red");
        pane.setContent(new Label());
        assertThat(List.of(Tile.getAccent(first), Tile.getAccent(pane.getContent())))
                .containsExactly("none", "red")
                .inOrder();
    }

    @Test
    void aContextMenuAndATooltipInheritFromTheirControl() {
        Button button = new Button();
        MenuItem item = new MenuItem();
        button.setContextMenu(new ContextMenu(item));
        Tile.setAccent(button, "red");
        button.setTooltip(new Tooltip());
        assertThat(List.of(Tile.getAccent(item), Tile.getAccent(button.getTooltip())))
                .containsExactly("red", "red");
    }

    @Test
    void attachedValuesSurviveClearingAndCopyingANodesProperties() {
        Label label = new Label();
        Label other = new Label();
        Tile.setAccent(label, "red");
        other.getProperties().putAll(label.getProperties());
        label.getProperties().clear();
        Checks.collectGarbage();
        assertThat(List.of(Tile.getAccent(label), Tile.getAccent(other)))
                .containsExactly("red", "none")
                .inOrder();
    }
}
