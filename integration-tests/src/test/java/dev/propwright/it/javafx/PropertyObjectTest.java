package dev.propwright.it.javafx;

import static com.google.common.truth.Truth.assertThat;

import dev.propwright.it.support.Log;
import dev.propwright.it.support.OnFxThread;
import javafx.beans.property.ListProperty;
import javafx.beans.property.SimpleListProperty;
import javafx.collections.FXCollections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** What has no counterpart among JavaFX's own properties to be compared with. */
@ExtendWith(OnFxThread.class)
class PropertyObjectTest {
    private final Tile tile = new Tile();
    private final Log log = new Log();

    @Test
    void aValueThatACallbackCorrectsIsReportedOnce() {
        tile.evenProperty().addListener((property, old, now) -> log.add(old + ">" + now));
        tile.setEven(5);
        tile.setEven(5);
        log.expect("0>4");
    }

    @Test
    void aClassThatReadsItsFieldInvalidatesAtEachChange() {
        tile.evenProperty().addListener(observable -> log.add(tile.readsTheField()));
        tile.setEven(2);
        tile.setEven(4);
        log.expect("2", "4");
    }

    @Test
    void aComputedValueFollowsContentAndTheToolkitsOwnProperties() {
        tile.summaryProperty().addListener((property, old, now) -> log.add(now));
        tile.getTags().add("a");
        tile.resize(30, 10);
        log.expect("[a] 0.0", "[a] 30.0");
    }

    @Test
    void bindingToAnotherSourceWithEqualContentTakesEffect() {
        ListProperty<String> first = new SimpleListProperty<>(FXCollections.observableArrayList("a"));
        ListProperty<String> second = new SimpleListProperty<>(FXCollections.observableArrayList("a"));
        tile.tagsProperty().bind(first);
        tile.tagsProperty().bind(second);
        second.add("b");
        assertThat(tile.getTags()).containsExactly("a", "b");
    }
}
