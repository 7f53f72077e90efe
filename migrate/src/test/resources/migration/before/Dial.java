package demo;

import java.awt.Color;
import java.awt.Insets;
import javax.swing.JComponent;

public class Dial extends JComponent
{
  public static final String INK_PROPERTY = "ink";
  private static final long serialVersionUID = 1L;

  private Color ink = Color.BLACK;
  private int ticks = 10;
  private Insets margin = new Insets(0, 0, 0, 0);
  private boolean round;
  private int angle;
  private int turns;
  private String unit;

  public Color getInk()
  {
    return ink;
  }

  /**
   * The colour of the needle.
   */
  public void setInk(Color ink)
  {
    Color old = getInk();
    this.ink = ink;
    firePropertyChange(INK_PROPERTY, old, ink);
    repaint();
  }

  public int getTicks()
  {
    return ticks;
  }

  public void setTicks(int ticks)
  {
    if (ticks < 0)
    {
      throw new IllegalArgumentException("ticks < 0");
    }
    int old = this.ticks;
    this.ticks = ticks;
    firePropertyChange("ticks", old, ticks);
    revalidate();
    repaint();
  }

  public Insets getMargin()
  {
    return (Insets) margin.clone();
  }

  public void setMargin(Insets margin)
  {
    Insets old = this.margin;
    this.margin = (Insets) margin.clone();
    firePropertyChange("margin", old, margin);
    repaint();
  }

  public boolean isRound()
  {
    return round;
  }

  public void setRound(boolean value)
  {
    if (round != value)
    {
      round = value;
      setOpaque(!value);
      firePropertyChange("round", !value, value);
    }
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
