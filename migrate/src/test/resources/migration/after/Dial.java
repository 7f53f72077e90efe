package demo;

import dev.propwright.annotations.Affects;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.OnChanged;
import java.awt.Color;
import java.awt.Insets;
import javax.swing.JComponent;

@DependencyObject(extending = JComponent.class, overridable = true)
public class Dial extends DialBase
{
  public static final String INK_PROPERTY = "ink";
  private static final long serialVersionUID = 1L;

  /**
   * The colour of the needle.
   */
  @DependencyProperty(affects = Affects.RENDER)
  private Color ink = Color.BLACK;
  @DependencyProperty(affects = Affects.MEASURE)
  private int ticks = 10;
  @DependencyProperty private Insets margin = new Insets(0, 0, 0, 0);
  @DependencyProperty private boolean round;
  private int angle;
  private int turns;
  private String unit;

  @Override
  public void setTicks(int ticks)
  {
    if (ticks < 0)
    {
      throw new IllegalArgumentException("ticks < 0");
    }
    super.setTicks(ticks);
  }

  @Override
  public Insets getMargin()
  {
    return (Insets) margin.clone();
  }

  @Override
  public void setMargin(Insets margin)
  {
    super.setMargin((Insets) margin.clone());
    repaint();
  }

  @OnChanged("round")
  private void roundChanged(boolean value)
  {
    setOpaque(!value);
  }

  public void setAngle(int angle)
  {
    int old = this.angle;
    this.angle = angle;
    setToolTipText(angle + " degrees");
    firePropertyChange("angle", old, angle);
  }

  public void setTurns(int turns)
  {
    firePropertyChange("turns", this.turns, this.turns = turns);
  }

  public void setUnit(String unit)
  {
    firePropertyChange("unit", this.unit, unit);
    this.unit = unit;
  }

  public void spin()
  {
    turns++;
  }
}
