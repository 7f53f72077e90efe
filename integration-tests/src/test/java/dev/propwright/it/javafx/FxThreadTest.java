package dev.propwright.it.javafx;

import dev.propwright.it.support.Log;
import dev.propwright.it.support.OnFxThread;
import dev.propwright.javafx.FxRefs;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.junit.jupiter.api.Test;

class FxThreadTest {
    private final StringProperty source = new SimpleStringProperty();
    private final Everything view = new Everything();

    @Test
    void aWorkersChangesReachTheApplicationThreadMerged() throws Throwable {
        Log log = new Log();
        OnFxThread.run(() -> {
            Everything.TEXT_PROPERTY.of(view).bind(FxRefs.of(source));
            Everything.TEXT_PROPERTY.listen(
                    view, (target, old, now) -> log.add(now + " " + Platform.isFxApplicationThread()));
            CompletableFuture.runAsync(() -> Stream.of("a", "b", "c").forEach(source::set))
                    .join();
        });
        OnFxThread.run(() -> log.expect("c true"));
    }
}
