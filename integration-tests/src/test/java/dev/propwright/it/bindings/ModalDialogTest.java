package dev.propwright.it.bindings;

import static com.google.common.truth.Truth.assertThat;
import static dev.propwright.it.support.Checks.onEventThread;

import dev.propwright.BindingMode;
import dev.propwright.DataContext;
import dev.propwright.PropertyRef;
import dev.propwright.ValueConverter;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.Flavor;
import dev.propwright.annotations.OnChanged;
import dev.propwright.it.support.Log;
import dev.propwright.it.support.OnFxThread;
import dev.propwright.swing.SwingRefs;
import java.awt.EventQueue;
import java.awt.SecondaryLoop;
import java.awt.Toolkit;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.application.Platform;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A transfer may open a modal dialog. Bindings go on working under it, the one that has opened it too. */
class ModalDialogTest {
    private final Person model = new Person();
    private final Person view = new Person();
    private final Log log = new Log();

    static Stream<UnaryOperator<PropertyRef<Integer>>> ways() {
        return Stream.of(ref -> ref, ref -> ref.map(value -> value));
    }

    /** Waits in an event loop of its own, as a modal dialog does, until each step has run as an event. */
    private static void underDialog(Runnable... steps) {
        SecondaryLoop loop = Toolkit.getDefaultToolkit().getSystemEventQueue().createSecondaryLoop();
        CompletableFuture<Void> done = CompletableFuture.completedFuture(null);
        for (Runnable step : steps) {
            done = done.thenRunAsync(step, EventQueue::invokeLater);
        }
        CompletableFuture<Void> closed =
                done.whenCompleteAsync((none, failure) -> loop.exit(), EventQueue::invokeLater);
        loop.enter();
        closed.join();
    }

    private void whenViewShows(int age, Runnable action) {
        Person.AGE_PROPERTY.listen(view, (target, old, now) -> {
            if (now == age) {
                action.run();
            }
        });
    }

    @ParameterizedTest
    @MethodSource("ways")
    void otherBindingsTransferEveryChangeAtOnce(UnaryOperator<PropertyRef<Integer>> way) throws Exception {
        Person task = new Person();
        Person progress = new Person();
        Runnable advance = () -> {
            task.setAge(task.getAge() + 1);
            log.add(progress.getAge());
        };
        onEventThread(() -> {
            view.age().follow(way.apply(model.age()));
            progress.age().follow(way.apply(task.age()));
        });
        whenViewShows(1, () -> underDialog(advance, advance, advance));
        onEventThread(() -> model.setAge(1), advance);
        log.expect("8", "9", "10", "11");
    }

    @ParameterizedTest
    @MethodSource("ways")
    void theBindingThatHasOpenedItGoesOn(UnaryOperator<PropertyRef<Integer>> way) throws Exception {
        Runnable look = () -> log.add(view.getAge());
        onEventThread(() -> view.age().follow(way.apply(model.age())));
        whenViewShows(1, () -> underDialog(() -> model.setAge(2), look, () -> model.setAge(3), look));
        onEventThread(() -> model.setAge(1), look, () -> model.setAge(4), look);
        log.expect("2", "3", "3", "4");
    }

    @Test
    void whatWasWaitingForItsTurnDoesNotWaitForTheDialog() throws Exception {
        Person task = new Person();
        Person progress = new Person();
        onEventThread(() -> {
            view.age().follow(model.age());
            progress.age().follow(task.age());
        });
        whenViewShows(1, () -> {
            task.setAge(10);
            task.setAge(20);
            underDialog(() -> log.add(progress.getAge()));
        });
        onEventThread(() -> model.setAge(1));
        log.expect("20");
    }

    @Test
    void aBindingThatTheCallbackOfTheSourceHasKeptWaitingCatchesUp() throws Exception {
        onEventThread(() -> view.age().follow(model.age()));
        model.addPropertyChangeListener("age", event -> {
            if (event.getNewValue().equals(1)) {
                underDialog(() -> model.setAge(2), () -> log.add(view.getAge()));
            }
        });
        onEventThread(() -> model.setAge(1));
        log.expect("2");
    }

    @Test
    void anEditInADialogThatANewRecordHasOpenedIsNotLost() throws Exception {
        JPanel form = new JPanel();
        JLabel name = (JLabel) form.add(new JLabel());
        JCheckBox box = new JCheckBox();
        Person settings = new Person();
        model.setName("next");
        onEventThread(() -> {
            SwingRefs.text(name).follow(DataContext.of(name, Person.class).then(Person.NAME_PROPERTY));
            SwingRefs.selected(box).bind(isAdult(settings), BindingMode.TWO_WAY);
            name.addPropertyChangeListener("text", event -> underDialog(() -> box.doClick(0)));
        });
        onEventThread(() -> DataContext.set(form, model));
        assertThat(settings.getAge()).isEqualTo(18);
    }

    @Test
    void aComponentThatWaitsInItsSetterStillReportsEdits() throws Exception {
        JCheckBox box = new JCheckBox();
        onEventThread(() -> {
            SwingRefs.selected(box).bind(isAdult(model), BindingMode.TWO_WAY);
            box.addItemListener(event -> {
                if (box.isSelected()) {
                    underDialog(() -> box.setSelected(false));
                }
            });
        });
        onEventThread(() -> model.setAge(30));
        assertThat(box.isSelected()).isFalse();
        assertThat(model.getAge()).isEqualTo(0);
    }

    private static PropertyRef<Boolean> isAdult(Person person) {
        return person.age().convert(ValueConverter.of(age -> age >= 18, adult -> adult ? 18 : 0));
    }

    @ParameterizedTest
    @MethodSource("ways")
    void aWorkerReachesAJavaFxDialog(UnaryOperator<PropertyRef<Integer>> way) throws Throwable {
        Person task = new Person();
        Person progress = new Person();
        OnFxThread.run(() -> {
            view.age().follow(way.apply(model.age()));
            progress.age().follow(way.apply(task.age()));
        });
        whenViewShows(1, () -> {
            new Thread(() -> {
                        for (int done = 1; done <= 3; done++) {
                            task.setAge(done);
                            CompletableFuture.runAsync(() -> log.add(progress.getAge()), Platform::runLater)
                                    .join();
                        }
                        Platform.runLater(() -> Platform.exitNestedEventLoop(this, null));
                    })
                    .start();
            Platform.enterNestedEventLoop(this);
        });
        OnFxThread.run(() -> model.setAge(1));
        log.expect("1", "2", "3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"nothing", "another event", "the write"})
    void aWriteUnderADialogIsAnnouncedAtOnceAndNobodyMissesALink(String queuedBeforeTheDialog) throws Exception {
        Person.AGE_PROPERTY.listen(model, log.listener("first"));
        onEventThread(() -> {
            SecondaryLoop loop =
                    Toolkit.getDefaultToolkit().getSystemEventQueue().createSecondaryLoop();
            Runnable write = () -> {
                model.setAge(2);
                log.add("written");
                loop.exit();
            };
            Person.AGE_PROPERTY.listen(model, (target, old, now) -> {
                if (now == 1) {
                    EventQueue.invokeLater(queuedBeforeTheDialog.equals("the write") ? () -> {} : write);
                    loop.enter();
                }
            });
            Person.AGE_PROPERTY.listen(model, log.listener("last"));
            if (!queuedBeforeTheDialog.equals("nothing")) {
                EventQueue.invokeLater(queuedBeforeTheDialog.equals("the write") ? write : () -> {});
            }
            model.setAge(1);
        });

        log.expect("first 7>1", "last 7>1", "first 1>2", "last 1>2", "written");
    }

    @Test
    void soIsOneUnderAJavaFxDialog() throws Throwable {
        Person.AGE_PROPERTY.listen(model, (target, old, now) -> {
            log.add(now);
            if (now == 1) {
                Platform.enterNestedEventLoop(this);
            }
        });

        OnFxThread.run(() -> {
            Platform.runLater(() -> {
                model.setAge(2);
                log.add("written");
                Platform.exitNestedEventLoop(this, null);
            });
            model.setAge(1);
        });

        log.expect("1", "2", "written");
    }

    @Test
    void aListenersOwnWriteInsideADialogStillWaitsForItsRound() throws Exception {
        Person.AGE_PROPERTY.listen(model, (target, old, now) -> {
            model.setAge(2);
            log.add(now);
        });
        whenViewShows(1, () -> underDialog(() -> model.setAge(1)));

        onEventThread(() -> view.setAge(1));

        log.expect("1", "2");
    }

    @DependencyObject(flavor = Flavor.BEANS)
    static class Job extends ModalDialogTest_JobBase {
        @DependencyProperty
        private String state = "new";

        Consumer<String> callback = newValue -> {};

        @OnChanged("state")
        private void runCallback(String newValue) {
            callback.accept(newValue);
        }
    }

    @Test
    void setter_inDialogOpenedByItsCallback_notifiesListenersInOrder() throws Exception {
        Job job = new Job();
        job.setState("queued");
        Job.STATE_PROPERTY.listen(job, log.listener("listener"));
        job.addPropertyChangeListener(event -> log.add("event " + event.getOldValue() + ">" + event.getNewValue()));
        job.callback = newValue -> {
            if (newValue.equals("running")) {
                underDialog(() -> {
                    job.setState("done");
                    log.add("written");
                });
            }
        };

        onEventThread(() -> job.setState("running"));

        log.expect(
                "event queued>running",
                "listener queued>running",
                "event running>done",
                "listener running>done",
                "written");
    }

    @Test
    void write_byAnotherListenerInDialog_notifiesAtOnce() throws Exception {
        Person.AGE_PROPERTY.listen(view, log.listener("view"));
        whenViewShows(1, () -> underDialog(() -> model.setAge(2)));
        Person.AGE_PROPERTY.listen(model, (target, oldValue, newValue) -> {
            view.setAge(newValue);
            log.add("written");
        });

        onEventThread(() -> view.setAge(1));

        log.expect("view 7>1", "view 1>2", "written");
    }

    @Test
    void write_beforeItsListenerOpensDialog_isNotifiedInDialog() throws Exception {
        whenViewShows(1, () -> {
            view.setAge(2);
            underDialog(() -> log.add("in dialog"));
        });
        Person.AGE_PROPERTY.listen(view, log.listener("view"));

        onEventThread(() -> view.setAge(1));

        log.expect("view 7>1", "view 1>2", "in dialog");
    }
}
