package dev.propwright.it.javafx;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.propwright.it.support.OnFxThread;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import javafx.beans.InvalidationListener;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.Property;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleFloatProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleListProperty;
import javafx.beans.property.SimpleLongProperty;
import javafx.beans.property.SimpleMapProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleSetProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ChangeListener;
import javafx.collections.FXCollections;
import javafx.css.CssMetaData;
import javafx.css.SimpleStyleableBooleanProperty;
import javafx.css.SimpleStyleableDoubleProperty;
import javafx.css.SimpleStyleableFloatProperty;
import javafx.css.SimpleStyleableIntegerProperty;
import javafx.css.SimpleStyleableLongProperty;
import javafx.css.SimpleStyleableObjectProperty;
import javafx.css.SimpleStyleableStringProperty;
import javafx.css.StyleConverter;
import javafx.css.Styleable;
import javafx.css.StyleableProperty;
import javafx.css.converter.BooleanConverter;
import javafx.css.converter.ColorConverter;
import javafx.css.converter.SizeConverter;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import net.jqwik.api.ForAll;

/** The same random steps on a generated property and on JavaFX's own, which is the oracle. */
class DifferentialTest {
    enum Plain {
        FLAG(SimpleBooleanProperty::new, true, false),
        WHOLE(SimpleIntegerProperty::new, 0, 1, 2),
        LARGE(SimpleLongProperty::new, 0L, 1L, Long.MAX_VALUE),
        SINGLE(SimpleFloatProperty::new, 0f, 1.5f, Float.NaN),
        PRECISE(SimpleDoubleProperty::new, 0d, 1.5, Double.NaN),
        TEXT(SimpleStringProperty::new, null, "a", String.valueOf(new char[] {'a'}), "b"),
        THING(SimpleObjectProperty::new, null, new BigDecimal("1.5"), new BigDecimal("1.5"), "b"),
        LIST(
                SimpleListProperty::new,
                null,
                FXCollections.observableArrayList("a"),
                FXCollections.observableArrayList("a")),
        SET(SimpleSetProperty::new, null, FXCollections.observableSet("a"), FXCollections.observableSet("b")),
        MAP(SimpleMapProperty::new, null, FXCollections.observableHashMap(), FXCollections.observableHashMap());

        @SuppressWarnings("ImmutableEnumChecker")
        final Supplier<Property<?>> simple;

        @SuppressWarnings("ImmutableEnumChecker")
        final List<Object> values;

        Plain(Supplier<Property<?>> simple, Object... values) {
            this.simple = simple;
            this.values = Arrays.asList(values);
        }
    }

    private record Styled(String name, Plain kind, StyleConverter<?, ?> converter, List<String> css) {}

    private static final List<String> SIZES = List.of("1", "2", "3");

    private static final List<Styled> STYLED = List.of(
            new Styled("Flag", Plain.FLAG, BooleanConverter.getInstance(), List.of("true", "false", "true")),
            new Styled("Whole", Plain.WHOLE, SizeConverter.getInstance(), SIZES),
            new Styled("Large", Plain.LARGE, SizeConverter.getInstance(), SIZES),
            new Styled("Single", Plain.SINGLE, SizeConverter.getInstance(), SIZES),
            new Styled("Precise", Plain.PRECISE, SizeConverter.getInstance(), SIZES),
            new Styled(
                    "Text",
                    Plain.TEXT,
                    javafx.css.converter.StringConverter.getInstance(),
                    List.of("'a'", "'c'", "'d'")),
            new Styled("Color", Plain.THING, ColorConverter.getInstance(), List.of("red", "green", "blue")));

    @net.jqwik.api.Property(seed = "4", tries = 1500)
    void aPropertyCannotBeToldFromASimpleOne(@ForAll long seed, @ForAll Plain kind, @ForAll boolean bothWays)
            throws Throwable {
        OnFxThread.run(() -> {
            Subject generated =
                    Subject.generated(new Everything(), kind.name().toLowerCase(Locale.ROOT), kind.simple.get());
            Subject oracle = Subject.oracle(kind.simple.get(), kind.simple.get());
            Random random = new Random(seed);
            List<String> steps = new ArrayList<>();
            for (int step = 0; step < 40; step++) {
                int action = random.nextInt(3) == 0 ? 20 + random.nextInt(13) : random.nextInt(11);
                Object value = kind.values.get(random.nextInt(kind.values.size()));
                steps.add(action + ":" + value);
                assertWithMessage("%s", steps)
                        .that(generated.observe(action, value, bothWays))
                        .isEqualTo(oracle.observe(action, value, bothWays));
            }
        });
    }

    @net.jqwik.api.Property(seed = "6", tries = 300)
    void aReadOnlyPropertyCannotBeToldFromAWrappersView(@ForAll long seed) {
        Everything node = new Everything();
        ReadOnlyDoubleWrapper wrapper = new ReadOnlyDoubleWrapper();
        assertThat(watch(seed, node.measuredProperty(), node.writableMeasuredProperty()))
                .isEqualTo(watch(seed, wrapper.getReadOnlyProperty(), wrapper));
    }

    private static List<String> watch(long seed, ReadOnlyDoubleProperty view, DoubleProperty owners) {
        Random random = new Random(seed);
        List<String> seen = new ArrayList<>(List.of("writable " + (view instanceof Property)));
        InvalidationListener onInvalid = observable -> seen.add("invalid " + (observable == view));
        ChangeListener<Number> onChange = (observable, old, now) -> seen.add(old + ">" + now);
        DoubleProperty source = new SimpleDoubleProperty();
        for (int step = 0; step < 40; step++) {
            double value = random.nextInt(3);
            switch (random.nextInt(9)) {
                case 0 -> view.addListener(onInvalid);
                case 1 -> view.removeListener(onInvalid);
                case 2 -> view.addListener(onChange);
                case 3 -> view.removeListener(onChange);
                case 4 -> seen.add("get " + view.get());
                case 5 -> owners.bind(source);
                case 6 -> owners.unbind();
                default -> (owners.isBound() ? source : owners).set(value);
            }
        }
        return seen;
    }

    @net.jqwik.api.Property(seed = "5", tries = 1500)
    void aStyleablePropertyCannotBeToldFromASimpleOne(@ForAll long seed) throws Throwable {
        OnFxThread.run(() -> {
            Random random = new Random(seed);
            Styled styled = STYLED.get(random.nextInt(STYLED.size()));
            String name = "-x-" + styled.name.toLowerCase(Locale.ROOT);
            Everything node = new Everything();
            Property<?> unstyled = styled.kind.simple.get();
            Subject withoutRules = Subject.oracle(unstyled, styled.kind.simple.get());
            ByHand byHand = new ByHand(styled, name, unstyled);
            Subject generated = Subject.generated(node, "styled" + styled.name, styled.kind.simple.get());
            Subject oracle = Subject.oracle(byHand.property, styled.kind.simple.get());
            List<Region> both = List.of(node, byHand);
            for (Region region : both) {
                Scene scene = new Scene(new Pane(region));
                scene.setUserAgentStylesheet(FxSheets.of(".agent { " + name + ": " + styled.css.get(0) + "; }"));
                scene.getStylesheets().add(FxSheets.of(".author { " + name + ": " + styled.css.get(1) + "; }"));
            }
            List<Object> values =
                    styled.kind == Plain.THING ? Arrays.asList(null, Color.RED, Color.PINK) : styled.kind.values;
            List<String> steps = new ArrayList<>();
            for (int step = 0; step < 40; step++) {
                // JavaFX undoes a rule with the value that it first saw, which is stale after a write between two
                // passes.
                int action = step < 8 || step >= 32 ? random.nextInt(11) : 2 + random.nextInt(17);
                if (step >= 8 && step < 32 && action >= 8 && action <= 10) {
                    continue;
                }
                Object value = values.get(random.nextInt(values.size()));
                steps.add(action + ":" + value);
                for (Region region : action > 10 ? both : List.<Region>of()) {
                    restyle(region, action, name + ": " + styled.css.get(2));
                }
                assertWithMessage("%s %s", name, steps)
                        .that(generated.observe(action, value, false))
                        .isEqualTo(oracle.observe(action, value, false));
                withoutRules.observe(action, value, false);
            }
        });
    }

    private static void restyle(Region region, int action, String inline) {
        String styleClass = action < 13 ? "agent" : "author";
        if (action < 15 && !region.getStyleClass().remove(styleClass)) {
            region.getStyleClass().add(styleClass);
        } else if (action == 15 || action == 16) {
            region.setStyle(region.getStyle().isEmpty() ? inline : "");
        }
        region.getParent().applyCss();
    }

    /** A styleable property as it is written without Propwright. */
    private static final class ByHand extends Region {
        final Property<?> property;
        private final List<CssMetaData<? extends Styleable, ?>> metaData =
                new ArrayList<>(Region.getClassCssMetaData());

        @SuppressWarnings("unchecked")
        ByHand(Styled styled, String name, Property<?> unstyled) {
            CssMetaData<ByHand, Object> entry = new CssMetaData<>(name, (StyleConverter<?, Object>) styled.converter) {
                /** When a rule goes, JavaFX 27 returns to this value. Earlier versions, like us, return to the setter's. */
                @Override
                public Object getInitialValue(ByHand node) {
                    return unstyled.getValue();
                }

                @Override
                public boolean isSettable(ByHand node) {
                    return !node.property.isBound();
                }

                @Override
                public StyleableProperty<Object> getStyleableProperty(ByHand node) {
                    return (StyleableProperty<Object>) node.property;
                }
            };
            metaData.add(entry);
            CssMetaData<ByHand, Number> number = (CssMetaData<ByHand, Number>) (Object) entry;
            property = switch (styled.kind) {
                case FLAG -> new SimpleStyleableBooleanProperty((CssMetaData<ByHand, Boolean>) (Object) entry);
                case WHOLE -> new SimpleStyleableIntegerProperty(number);
                case LARGE -> new SimpleStyleableLongProperty(number);
                case SINGLE -> new SimpleStyleableFloatProperty(number);
                case PRECISE -> new SimpleStyleableDoubleProperty(number);
                case TEXT -> new SimpleStyleableStringProperty((CssMetaData<ByHand, String>) (Object) entry);
                default -> new SimpleStyleableObjectProperty<>(entry);
            };
        }

        @Override
        public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() {
            return metaData;
        }
    }
}
