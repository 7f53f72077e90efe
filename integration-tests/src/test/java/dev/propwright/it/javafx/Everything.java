package dev.propwright.it.javafx;

import dev.propwright.annotations.Css;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import javafx.collections.ObservableList;
import javafx.collections.ObservableMap;
import javafx.collections.ObservableSet;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;

/** One property of each of JavaFX's kinds, plain and styleable. */
@DependencyObject(extending = Region.class)
public class Everything extends EverythingBase {
    @DependencyProperty
    private boolean flag;

    @DependencyProperty
    private int whole;

    @DependencyProperty
    private long large;

    @DependencyProperty
    private float single;

    @DependencyProperty
    private double precise;

    @DependencyProperty
    private String text;

    @DependencyProperty
    private Object thing;

    @DependencyProperty
    private ObservableList<String> list;

    @DependencyProperty
    private ObservableSet<String> set;

    @DependencyProperty
    private ObservableMap<String, String> map;

    @DependencyProperty
    @Css("-x-flag")
    private boolean styledFlag;

    @DependencyProperty
    @Css("-x-whole")
    private int styledWhole;

    @DependencyProperty
    @Css("-x-large")
    private long styledLarge;

    @DependencyProperty
    @Css("-x-single")
    private float styledSingle;

    @DependencyProperty
    @Css("-x-precise")
    private double styledPrecise;

    @DependencyProperty
    @Css("-x-text")
    private String styledText;

    @DependencyProperty
    @Css("-x-color")
    private Color styledColor;

    @DependencyProperty(readOnly = true)
    private double measured;
}
