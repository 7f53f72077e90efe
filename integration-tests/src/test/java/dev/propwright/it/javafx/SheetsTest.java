package dev.propwright.it.javafx;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.propwright.ValueOrigin;
import dev.propwright.annotations.Css;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.Flavor;
import dev.propwright.it.support.OnFxThread;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.css.StyleOrigin;
import javafx.css.StyleableProperty;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.SkinBase;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.junit.jupiter.api.Test;

/** Rules that come and go, on controls and on skins. */
class SheetsTest {
    private static final PseudoClass OPEN = PseudoClass.getPseudoClass("open");

    @DependencyObject(extending = SkinBase.class, typeArguments = Button.class, flavor = Flavor.JAVAFX)
    static class Padded extends SheetsTest_PaddedBase {
        @DependencyProperty
        @Css("-x-gap")
        private double gap = 1;

        Padded(Button button) {
            super(button);
        }
    }

    @DependencyObject(extending = Region.class)
    static class Door extends SheetsTest_DoorBase {
        @DependencyProperty
        @Css("-x-ajar")
        private boolean ajar;
    }

    private static void assumeTransitions() {
        assumeTrue(
                Node.class.getResource("/javafx/css/TransitionEvent.class") != null, "Transitions came with JavaFX 23");
    }

    private static void show(Region node, String css) {
        Stage stage = new Stage();
        stage.setScene(new Scene(node, 10, 10));
        stage.getScene().getStylesheets().add(FxSheets.of(css));
        stage.show();
    }

    private static void open(Node node, boolean open) {
        node.pseudoClassStateChanged(OPEN, open);
        node.applyCss();
    }

    @Test
    void aRuleThatHasComeAndGoneLeavesNoTrace() throws Throwable {
        OnFxThread.run(() -> {
            Tile tile = new Tile();
            new Scene(tile).getStylesheets().add(FxSheets.of("Tile:open { -x-gap: 40 }"));
            tile.setGap(7);
            open(tile, true);
            assertThat(tile.getGap()).isEqualTo(40.0);
            open(tile, false);
            assertThat(tile.getGap()).isEqualTo(7.0);
            Tile.GAP_PROPERTY.clear(tile);
            open(tile, true);
            open(tile, false);
            assertThat(List.of(tile.getGap(), Tile.GAP_PROPERTY.origin(tile)))
                    .containsExactly(4.0, ValueOrigin.DEFAULT);
        });
    }

    @Test
    void aSkinTakesTheRulesOfItsControl() throws Throwable {
        OnFxThread.run(() -> {
            Button button = new Button();
            Padded skin = new Padded(button);
            button.setSkin(skin);
            new Scene(button).getStylesheets().add(FxSheets.of(".button:open { -x-gap: 9 }"));
            open(button, true);
            assertThat(skin.getGap()).isEqualTo(9.0);
            open(button, false);
            assertThat(skin.getGap()).isEqualTo(1.0);
        });
    }

    @Test
    void aTransitionPassesThroughValuesBetweenAndFiresItsEvents() throws Throwable {
        assumeTransitions();
        List<Double> values = new CopyOnWriteArrayList<>();
        BlockingQueue<String> events = new LinkedBlockingQueue<>();
        Tile tile = new Tile();
        OnFxThread.run(() -> {
            tile.gapProperty().addListener((property, old, now) -> values.add(now.doubleValue()));
            tile.addEventHandler(Event.ANY, event -> {
                if (event.getEventType().getName().startsWith("TRANSITION")) {
                    events.add(event.getEventType().getName());
                }
            });
            show(tile, "Tile { transition: -x-gap 1s linear } Tile:open { -x-gap: 40 }");
            open(tile, true);
            assertThat(tile.getGap()).isEqualTo(4.0);
        });
        for (String expected : List.of("RUN", "START", "END")) {
            assertThat(events.poll(30, TimeUnit.SECONDS)).isEqualTo("TRANSITION_" + expected);
        }
        OnFxThread.run(() -> tile.getScene().getWindow().hide());
        assertThat(values).isInStrictOrder();
        assertThat(values.get(0)).isLessThan(40.0);
        assertThat(tile.getGap()).isEqualTo(40.0);
    }

    @Test
    @SuppressWarnings("unchecked")
    void aStyleOfTheUsersOriginStartsATransitionAndTheSetterDoesNot() throws Throwable {
        assumeTransitions();
        OnFxThread.run(() -> {
            Tile tile = new Tile();
            show(tile, "Tile { transition: -x-gap 600s linear }");

            ((StyleableProperty<Number>) tile.gapProperty()).applyStyle(StyleOrigin.USER, 40);
            assertThat(tile.getGap()).isEqualTo(4.0);
            tile.setGap(9);
            assertThat(tile.getGap()).isEqualTo(9.0);
            tile.getScene().getWindow().hide();
        });
    }

    /** The negative delay starts each transition beyond its middle, and the way back scales that delay with its length. */
    @Test
    void aTransitionThatTurnsBackAfterItsValueHasFlippedIsShortened() throws Throwable {
        assumeTransitions();
        BlockingQueue<Event> runs = new LinkedBlockingQueue<>();
        Door door = new Door();
        OnFxThread.run(() -> {
            door.addEventHandler(Event.ANY, event -> {
                if (event.getEventType().getName().equals("TRANSITION_RUN")) {
                    runs.add(event);
                }
            });
            door.ajarProperty().addListener((property, old, isAjar) -> Platform.runLater(() -> open(door, false)));
            show(door, "* { -x-ajar: false; transition: -x-ajar 600s linear -400s } *:open { -x-ajar: true }");
            open(door, true);
        });

        assertThat(elapsedSeconds(runs.poll(30, TimeUnit.SECONDS))).isEqualTo(400.0);
        assertThat(elapsedSeconds(runs.poll(30, TimeUnit.SECONDS))).isLessThan(350.0);
        OnFxThread.run(() -> door.getScene().getWindow().hide());
    }

    private static double elapsedSeconds(Event transitionEvent) throws ReflectiveOperationException {
        return ((Duration)
                        transitionEvent.getClass().getMethod("getElapsedTime").invoke(transitionEvent))
                .toSeconds();
    }
}
