package quickstart;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class LevelBarTest {
    @Test
    void theWantedLevelReturnsWhenThereIsRoom() {
        LevelBar bar = new LevelBar();
        bar.setLevel(150);
        assertEquals(100, bar.getLevel());
        bar.setMaximum(200);
        assertEquals(150, bar.getLevel());
    }
}
