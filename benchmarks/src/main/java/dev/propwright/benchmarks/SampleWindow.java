package dev.propwright.benchmarks;

import java.lang.management.ManagementFactory;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.PasswordField;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.RadioButton;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToolBar;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.layout.FlowPane;
import javafx.stage.Stage;

/** Opens a window of JavaFX's controls and scrolls its table. Prints the milliseconds that each took. */
public final class SampleWindow {
    private static final int ROWS = 10_000;
    private static final int SCROLL_STEPS = 150;

    private SampleWindow() {}

    public static void main(String[] args) {
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            System.getLogger("benchmarks").log(System.Logger.Level.ERROR, "The window failed", failure);
            Runtime.getRuntime().halt(1);
        });
        Platform.startup(SampleWindow::run);
    }

    private static void run() {
        TableView<Integer> table = table();
        FlowPane root = controls();
        root.getChildren().add(table);
        Stage stage = new Stage();
        stage.setScene(new Scene(root, 1200, 760));
        stage.show();
        stage.getScene().snapshot(null);
        long opened = System.currentTimeMillis();

        for (int step = 1; step <= SCROLL_STEPS; step++) {
            table.scrollTo(step * ROWS / SCROLL_STEPS);
            root.applyCss();
            root.layout();
        }
        long scrolled = System.currentTimeMillis();

        long started = ManagementFactory.getRuntimeMXBean().getStartTime();
        System.out.println((opened - started) + " " + (scrolled - opened));
        Runtime.getRuntime().halt(0);
    }

    private static FlowPane controls() {
        List<String> items = List.of("One", "Two", "Three");
        return new FlowPane(
                new MenuBar(new Menu("File", null, new MenuItem("Open"))),
                new ToolBar(new Button("Save"), new ToggleButton("Bold")),
                new Label("Name"),
                new TextField("Ada"),
                new PasswordField(),
                new TextArea("Notes"),
                new CheckBox("Active"),
                new RadioButton("First"),
                new Hyperlink("Help"),
                new ComboBox<>(FXCollections.observableArrayList(items)),
                new ChoiceBox<>(FXCollections.observableArrayList(items)),
                new DatePicker(LocalDate.of(2026, 1, 1)),
                new ColorPicker(),
                new Spinner<Integer>(0, 10, 5),
                new Slider(),
                new ProgressBar(0.5),
                new TitledPane("More", new Label("Details")),
                new TabPane(new Tab("List", new ListView<>(FXCollections.observableArrayList(items)))),
                new TreeView<>(new TreeItem<>("Root")));
    }

    private static TableView<Integer> table() {
        TableView<Integer> table = new TableView<>(FXCollections.observableArrayList(
                IntStream.range(0, ROWS).boxed().toList()));
        table.setPrefWidth(600);
        for (String name : List.of("A", "B", "C", "D", "E", "F")) {
            TableColumn<Integer, String> column = new TableColumn<>(name);
            column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(name + cell.getValue()));
            table.getColumns().add(column);
        }
        return table;
    }
}
