package quickstart;

import static dev.propwright.annotations.Affects.RENDER;

import dev.propwright.annotations.Coerce;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import java.awt.Graphics;
import javax.swing.JComponent;

/** A bar. Its base is generated into target/generated-sources/annotations. */
@DependencyObject(extending = JComponent.class)
public class LevelBar extends LevelBarBase {
    /** How full the bar is. */
    @DependencyProperty(affects = RENDER)
    private int level;

    @DependencyProperty(affects = RENDER)
    private int maximum = 100;

    @Coerce(value = "level", dependsOn = "maximum")
    private int clamp(int wanted) {
        return Math.max(0, Math.min(wanted, maximum));
    }

    @Override
    protected void paintComponent(Graphics g) {
        g.fillRect(0, 0, getWidth() * level / Math.max(1, maximum), getHeight());
    }
}
