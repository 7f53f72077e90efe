package dev.propwright.it.javafx;

import static com.google.common.truth.Truth.assertThat;
import static dev.propwright.it.support.Checks.warningsOf;

import dev.propwright.ValueOrigin;
import dev.propwright.annotations.Coerce;
import dev.propwright.annotations.Css;
import dev.propwright.annotations.CssPseudoClass;
import dev.propwright.annotations.DependencyObject;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.Validate;
import dev.propwright.internal.engine.Property;
import dev.propwright.internal.engine.Slot;
import dev.propwright.it.support.OnFxThread;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Executors;
import javafx.css.CssMetaData;
import javafx.css.ParsedValue;
import javafx.css.StyleConverter;
import javafx.geometry.Insets;
import javafx.geometry.Side;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Control;
import javafx.scene.control.PopupControl;
import javafx.scene.control.Skin;
import javafx.scene.control.SkinBase;
import javafx.scene.control.Tooltip;
import javafx.scene.control.skin.TooltipSkin;
import javafx.scene.effect.DropShadow;
import javafx.scene.effect.Effect;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import javafx.scene.shape.Circle;
import javafx.scene.text.Font;
import javafx.util.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(OnFxThread.class)
class CssTest {
    @DependencyObject(extending = Control.class)
    static class Badge extends CssTest_BadgeBase {
        @DependencyProperty
        @Css("-x-size")
        private double size = 16;

        @DependencyProperty
        @Css("-x-side")
        private Side side;

        @DependencyProperty
        @Css("-x-fill")
        private Paint fill;

        @DependencyProperty
        @Css("-x-insets")
        private Insets margins;

        @DependencyProperty
        @Css("-x-font")
        private Font font;

        @DependencyProperty
        @Css("-x-delay")
        private Duration delay;

        @DependencyProperty
        @Css("-x-effect")
        private Effect glow;

        @DependencyProperty
        @Css("-x-cursor")
        private Cursor pointer;

        @DependencyProperty
        @Css(value = "-x-tag", converter = Upper.class)
        private String tag;

        @DependencyProperty
        @CssPseudoClass("lit")
        private boolean lit = true;

        @Validate("size")
        static boolean isPositive(double size) {
            return size > 0;
        }

        @Coerce("size")
        double atMostHundred(double wanted) {
            return Math.min(wanted, 100);
        }

        @Override
        protected Skin<?> createDefaultSkin() {
            return new SkinBase<>(this) {};
        }
    }

    static class Upper extends StyleConverter<String, String> {
        @Override
        public String convert(ParsedValue<String, String> value, Font font) {
            return value.getValue().toUpperCase(Locale.ROOT);
        }
    }

    @DependencyObject(extending = Badge.class)
    static class BigBadge extends CssTest_BigBadgeBase {
        @DependencyProperty
        @Css("-x-rank")
        int rank;
    }

    @DependencyObject(extending = PopupControl.class)
    static class Bubble extends CssTest_BubbleBase {
        @DependencyProperty
        @Css("-x-size")
        double size;

        @DependencyProperty
        @CssPseudoClass("lit")
        boolean lit = true;

        @Override
        protected Skin<?> createDefaultSkin() {
            return new TooltipSkin(new Tooltip());
        }
    }

    @DependencyObject(extending = Circle.class)
    static class Dot extends CssTest_DotBase {
        @DependencyProperty
        @Css("-x-size")
        double size;
    }

    private static <N extends Node> N styled(N node, String css) {
        node.getStyleClass().add("it");
        new Scene(new Pane(node)).getStylesheets().add(FxSheets.of(css));
        node.getParent().applyCss();
        return node;
    }

    @Test
    void eachTypeGetsItsConverter() {
        Badge badge = styled(new Badge(), """
                .it { -x-side: left; -x-fill: red; -x-insets: 1 2 3 4; -x-font-size: 31; -x-delay: 2s;
                      -x-effect: dropshadow(gaussian, red, 1, 0, 0, 0); -x-cursor: hand; -x-tag: "new"; }""");
        assertThat(List.of(
                        badge.getSide(),
                        badge.getFill(),
                        badge.getMargins(),
                        badge.getFont().getSize(),
                        badge.getDelay(),
                        badge.getPointer(),
                        badge.getTag()))
                .containsExactly(
                        Side.LEFT, Color.RED, new Insets(1, 2, 3, 4), 31.0, Duration.seconds(2), Cursor.HAND, "NEW")
                .inOrder();
        assertThat(badge.getGlow()).isInstanceOf(DropShadow.class);
        assertThat(Badge.SIDE_PROPERTY.origin(badge)).isEqualTo(ValueOrigin.STYLE);
    }

    @Test
    void metaDataIncludesTheSuperclasses() {
        assertThat(BigBadge.getClassCssMetaData().stream()
                        .map(CssMetaData::getProperty)
                        .toList())
                .containsAtLeast("-fx-skin", "-x-size", "-x-rank");
        assertThat(new BigBadge().getControlCssMetaData()).isEqualTo(BigBadge.getClassCssMetaData());
        assertThat(styled(new Dot(), ".it { -x-size: 3; -fx-fill: red; }").getSize())
                .isEqualTo(3);
    }

    @Test
    void aPseudoClassFollowsItsFieldFromTheFirstPass() {
        Badge badge = styled(new Badge(), ".it:lit { -x-size: 30; }");
        assertThat(badge.getSize()).isEqualTo(30);
        badge.setLit(false);
        badge.applyCss();
        assertThat(badge.getSize()).isEqualTo(16);
        assertThat(Badge.SIZE_PROPERTY.origin(badge)).isEqualTo(ValueOrigin.DEFAULT);
    }

    @Test
    void aRefusedValueIsLoggedOnceAndLeavesASaneOne() throws Exception {
        Badge badge = styled(new Badge(), ".it { -x-size: 500; }");
        assertThat(badge.getSize()).isEqualTo(100);
        List<String> warnings = warningsOf(Executors.callable(() -> {
            badge.setStyle("-x-size: -1");
            badge.applyCss();
            badge.applyCss();
        }));
        assertThat(warnings).hasSize(1);
        assertThat(badge.getSize()).isEqualTo(16);
    }

    @Test
    void clearingASetterBringsTheUserAgentValueBack() {
        Badge badge = styled(new Badge(), "");
        badge.getScene().setUserAgentStylesheet(FxSheets.of(".it { -x-size: 20; }"));
        badge.setSize(16);
        badge.applyCss();
        assertThat(badge.getSize()).isEqualTo(16);
        Badge.SIZE_PROPERTY.clear(badge);
        assertThat(badge.getSize()).isEqualTo(20);
        assertThat(Badge.SIZE_PROPERTY.origin(badge)).isEqualTo(ValueOrigin.STYLE);
    }

    @Test
    void aPopupIsStyledThroughItsBridge() {
        Bubble bubble = new Bubble();
        bubble.getStyleClass().add("it");
        bubble.getScene().getStylesheets().add(FxSheets.of(".it:lit { -x-size: 5; }"));
        bubble.getScene().getRoot().applyCss();
        assertThat(bubble.getSize()).isEqualTo(5);
    }

    @Test
    void setter_getterAndIdleCssPass_createNoPropertyObject() {
        Badge badge = styled(new Badge(), ".it { -fx-padding: 1; }");
        badge.setSize(badge.getSize() + 1);
        badge.applyCss();
        Slot slot = Property.of(Badge.SIZE_PROPERTY).peekSlot(badge);
        assertThat(slot.getFxProperty()).isNull();

        assertThat(badge.sizeProperty()).isSameInstanceAs(badge.sizeProperty());
        assertThat(Property.of(Badge.SIZE_PROPERTY).peekSlot(badge).getFxProperty())
                .isSameInstanceAs(badge.sizeProperty());
    }
}
