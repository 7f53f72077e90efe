package dev.propwright.internal.util;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.propwright.Registration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ListenerListTest {
    @Test
    void theLastListenersSuccessorWaitsForTheNextRoundAndOutlivesItsRegistration() {
        ListenerList list = new ListenerList();
        List<String> heard = new ArrayList<>();
        Registration[] first = new Registration[1];
        first[0] = list.addObserver((target, onlyIdentity) -> {
            heard.add("first");
            first[0].close();
            list.addObserver((again, same) -> heard.add("second"));
        });

        list.notifyObservers(this, false, null);
        assertThat(heard).containsExactly("first");

        first[0].close();
        list.notifyObservers(this, false, null);
        assertThat(heard).containsExactly("first", "second").inOrder();
    }

    @Test
    void aRoundReachesThoseThatWereThereAtItsStartAndAreStillOpen() {
        for (int seed = 0; seed < 300; seed++) {
            Script script = new Script(seed);
            for (int round = 0; round < 30; round++) {
                script.addAndClose();
                script.runRound();
            }
        }
    }

    /** Adds and closes observers at random, between rounds and from inside them. */
    private static final class Script {
        private final int seed;
        private final Random random;
        private final ListenerList list = new ListenerList();
        private final List<Registration> registrations = new ArrayList<>();
        private final List<Integer> open = new ArrayList<>();
        private final List<Integer> due = new ArrayList<>();

        Script(int seed) {
            this.seed = seed;
            this.random = new Random(seed);
        }

        void addAndClose() {
            for (int steps = random.nextInt(3); steps > 0; steps--) {
                if (open.isEmpty() || random.nextInt(5) < 3) {
                    add();
                } else {
                    close(open.get(random.nextInt(open.size())));
                    // Most of these have been closed already.
                    close(random.nextInt(registrations.size()));
                }
            }
        }

        private void add() {
            int id = registrations.size();
            open.add(id);
            registrations.add(list.addObserver((target, onlyIdentity) -> {
                assertThat(due.remove(0)).isEqualTo(id);
                addAndClose();
            }));
        }

        private void close(Integer id) {
            registrations.get(id).close();
            open.remove(id);
            due.remove(id);
        }

        void runRound() {
            due.addAll(open);
            assertWithMessage("seed %s", seed)
                    .that(list.notifyObservers(this, false, null))
                    .isNull();
            assertWithMessage("seed %s", seed).that(due).isEmpty();
            assertThat(list.isEmpty()).isEqualTo(open.isEmpty());
            assertThat(list.hasSeveral()).isEqualTo(open.size() > 1);
        }
    }
}
