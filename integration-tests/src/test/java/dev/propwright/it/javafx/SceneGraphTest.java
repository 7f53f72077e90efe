package dev.propwright.it.javafx;

import static com.google.common.truth.Truth.assertThat;
import static dev.propwright.annotations.Affects.ARRANGE;
import static dev.propwright.annotations.Affects.PARENT_ARRANGE;
import static dev.propwright.it.support.Checks.collectGarbage;
import static dev.propwright.it.support.Checks.fails;
import static dev.propwright.it.support.Checks.isCollected;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.propwright.BindingMode;
import dev.propwright.DataContext;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.Flavor;
import dev.propwright.annotations.OnChanged;
import dev.propwright.it.support.Log;
import dev.propwright.it.support.OnFxThread;
import dev.propwright.javafx.FxRefs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.WritableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.ObservableMap;
import javafx.collections.ObservableSet;
import javafx.event.ActionEvent;
import javafx.fxml.FXMLLoader;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.PropertyValueFactory;
import javafx.scene.layout.Pane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(OnFxThread.class)
class SceneGraphTest {
    @DependencyObject(flavor = Flavor.JAVAFX)
    public static class Row extends SceneGraphTest_RowBase {
        @DependencyProperty
        private String name = "first";
    }

    @DependencyObject(extending = TableCell.class, typeArguments = String.class)
    static class NameCell<S> extends SceneGraphTest_NameCellBase<S> {
        final Log log = new Log();

        @DependencyProperty
        Function<S, String> format;

        @OnChanged("item")
        void itemChanged(String now) {
            log.add(now);
        }
    }

    @DependencyObject(extending = Canvas.class)
    static class Sketch extends SceneGraphTest_SketchBase {
        @DependencyProperty(affects = PARENT_ARRANGE)
        int depth;
    }

    @DependencyObject(extending = Pane.class)
    static class Board extends SceneGraphTest_BoardBase {
        @DependencyProperty(affects = ARRANGE)
        ObservableSet<String> marks = FXCollections.observableSet();

        @DependencyProperty(affects = ARRANGE)
        ObservableMap<String, String> notes = FXCollections.observableHashMap();

        @DependencyProperty(inherits = true)
        int zoom;
    }

    public static class Controller {
        int handled;

        public void full() {
            handled++;
        }
    }

    private static void expectLayout(Parent node, Runnable change) {
        node.layout();
        assertThat(node.isNeedsLayout()).isFalse();
        change.run();
        assertThat(node.isNeedsLayout()).isTrue();
    }

    @Test
    void flagsRequestLayoutAndFollowContent() {
        Shelf shelf = new Shelf("");
        Sketch sketch = new Sketch();
        shelf.getChildren().add(sketch);
        expectLayout(shelf, () -> shelf.tagDirectly("a"));
        expectLayout(shelf, () -> shelf.setLevel(1));
        expectLayout(shelf, () -> shelf.setLevel(2));
        expectLayout(shelf, () -> sketch.setDepth(1));
        expectLayout(shelf, () -> Shelf.setSlot(sketch, 1));
        ObservableList<String> old = shelf.getTags();
        ObservableList<String> next = FXCollections.observableArrayList();
        expectLayout(shelf, () -> shelf.setTags(next));
        expectLayout(shelf, () -> next.add("b"));
        shelf.layout();
        old.clear();
        assertThat(shelf.isNeedsLayout()).isFalse();
    }

    @Test
    void flagsFollowTheContentOfSetsAndMaps() {
        Board board = new Board();
        expectLayout(board, () -> board.getMarks().add("a"));
        expectLayout(board, () -> board.getNotes().put("a", "b"));
    }

    @Test
    void aFieldInheritsThroughStockNodes() {
        Board outer = new Board();
        Board inner = new Board();
        ReadOnlyIntegerProperty seen = inner.zoomProperty();
        outer.setZoom(2);
        outer.getChildren().add(new Pane(inner));
        assertThat(seen.get()).isEqualTo(2);
        outer.getChildren().clear();
        assertThat(seen.get()).isEqualTo(0);
    }

    @Test
    void valuesInheritThroughSkinsAndMoves() {
        Label label = new Label();
        Pane root = new Pane(new ScrollPane(label));
        Shelf.setMood(root, "happy");
        DataContext.set(root, "model");
        new Scene(root).getRoot().applyCss();
        assertThat(Shelf.getMood(label) + DataContext.of(label, String.class).get())
                .isEqualTo("happymodel");
        root.getChildren().clear();
        assertThat(Shelf.getMood(label)).isEqualTo("calm");
    }

    @Test
    void javaFxsOwnPropertiesReachCallbacks() {
        Shelf shelf = new Shelf("");
        shelf.setPrefWidth(5);
        shelf.setId("x");
        shelf.setDisable(true);
        shelf.log.expect("-1.0>5.0", "null>x", "false>true");
        NameCell<Row> cell = new NameCell<>();
        cell.setItem("item");
        cell.formatProperty().set(Row::getName);
        assertThat(cell.getFormat().apply(new Row())).isEqualTo("first");
        cell.log.expect("item");
    }

    @Test
    void aBoundValueIsValidatedAndCoerced() {
        Shelf shelf = new Shelf("");
        DoubleProperty source = new SimpleDoubleProperty(-1);
        fails(IllegalArgumentException.class, () -> shelf.levelProperty().bind(source), "Shelf.level");
        assertThat(shelf.levelProperty().isBound()).isFalse();
        source.set(50);
        shelf.levelProperty().bind(source);
        assertThat(shelf.getLevel()).isEqualTo(10);
        Shelf.LEVEL_PROPERTY.clear(shelf);
        assertThat(shelf.levelProperty().isBound()).isFalse();
        assertThat(shelf.levelProperty().toString()).isEqualTo(new SimpleDoubleProperty(shelf, "level").toString());
    }

    @Test
    void readOnlyAndComputedPropertiesCannotBeCastBackAndStayLazy() {
        Shelf shelf = new Shelf("");
        assertThat(shelf.titleProperty()).isNotInstanceOf(WritableValue.class);
        assertThat(shelf.fullProperty()).isNotInstanceOf(WritableValue.class);
        shelf.setLevel(1);
        shelf.log.expect();
        shelf.fullProperty().addListener((observable, old, now) -> shelf.log.add(now));
        shelf.setLevel(10);
        shelf.log.expect("computing", "computing", "true");
    }

    @Test
    void aListPropertyReportsItsContent() {
        Shelf shelf = new Shelf("");
        Log log = new Log();
        shelf.tagsProperty().sizeProperty().addListener((observable, old, now) -> log.add(now));
        shelf.getTags().add("a");
        shelf.setTags(FXCollections.observableArrayList("x", "y"));
        shelf.tagsProperty().add("z");
        log.expect("1", "2", "3");
    }

    @Test
    void fxmlReadsBindsAndHandles() throws IOException {
        FXMLLoader loader = new FXMLLoader();
        Controller controller = new Controller();
        loader.setController(controller);
        Pane root = loader.load(new ByteArrayInputStream("""
                <?import dev.propwright.it.javafx.*?>
                <?import javafx.scene.layout.Pane?>
                <?import java.lang.String?>
                <Pane xmlns:fx="http://javafx.com/fxml/1">
                    <Shelf fx:id="first" title="top" level="3" Shelf.slot="2" onFull="#full">
                        <tags><String fx:value="a"/></tags>
                    </Shelf>
                    <Everything precise="${first.level * 2}"/>
                </Pane>""".getBytes(UTF_8)));
        Shelf first = (Shelf) root.getChildren().get(0);
        first.setLevel(first.getLevel() + 1);
        first.getOnFull().handle(new ActionEvent());
        assertThat(List.of(
                        first.getTitle(),
                        Shelf.getSlot(first),
                        first.getTags(),
                        ((Everything) root.getChildren().get(1)).getPrecise(),
                        controller.handled))
                .containsExactly("top", 2, List.of("a"), 8.0, 1)
                .inOrder();
    }

    @Test
    void aViewModelServesATableColumnAndFxRefs() {
        Row row = new Row();
        TableColumn<Row, String> column = new TableColumn<>();
        column.setCellValueFactory(new PropertyValueFactory<>("name"));
        new TableView<Row>().getColumns().add(column);
        assertThat(column.getCellObservableValue(row)).isSameInstanceAs(row.nameProperty());

        TextField field = new TextField();
        FxRefs.of(field.textProperty()).bind(Row.NAME_PROPERTY.of(row), BindingMode.TWO_WAY);
        collectGarbage();
        field.positionCaret(2);
        row.setName("second");
        assertThat(field.getCaretPosition()).isEqualTo(2);
        field.insertText(0, "a ");
        assertThat(row.getName()).isEqualTo("a second");
    }

    @Test
    void nothingLongLivedLeaksANode() {
        DoubleProperty source = new SimpleDoubleProperty();
        ObservableList<String> shared = FXCollections.observableArrayList();
        Row row = new Row();
        isCollected(() -> {
            Shelf shelf = new Shelf("");
            shelf.levelProperty().bind(source);
            shelf.levelProperty().addListener(observable -> shelf.log.add("changed"));
            shelf.setTags(shared);
            Shelf.setMood(shelf, "x");
            FxRefs.of(shelf.idProperty()).bind(Row.NAME_PROPERTY.of(row));
            return shelf;
        });
        source.set(1);
        shared.add("a");
        row.setName("b");
    }
}
