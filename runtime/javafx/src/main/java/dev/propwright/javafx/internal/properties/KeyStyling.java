package dev.propwright.javafx.internal.properties;

import dev.propwright.internal.engine.BaseValues;
import dev.propwright.internal.engine.JavaFxProperty;
import dev.propwright.internal.engine.Property;
import dev.propwright.internal.engine.Slot;
import dev.propwright.internal.engine.Styling;
import dev.propwright.internal.metadata.PropertyDefinition;
import dev.propwright.javafx.internal.trees.ControlClasses;
import dev.propwright.javafx.internal.trees.ControlSlots;
import javafx.css.CssMetaData;
import javafx.css.FontCssMetaData;
import javafx.css.SimpleStyleableObjectProperty;
import javafx.css.StyleConverter;
import javafx.css.Styleable;
import javafx.css.StyleableProperty;
import javafx.css.converter.FontConverter;
import javafx.scene.Node;
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;

/** The CSS side of one property. */
public final class KeyStyling implements Styling, PropertyFactory {
    private final Property property;
    private final @Nullable Object initial;
    private final CssMetaData<? extends Styleable, ?> metaData;

    @SuppressWarnings("unchecked")
    private KeyStyling(Property property, String name, StyleConverter<?, ?> converter, @Nullable Object initial) {
        this.property = property;
        this.initial = initial;
        this.metaData = converter instanceof FontConverter
                ? new FontEntry(name)
                : new Entry<>(name, (StyleConverter<?, Object>) converter);
    }

    public static CssMetaData<? extends Styleable, ?> install(
            Property property, String name, StyleConverter<?, ?> converter, @Nullable Object initial) {
        KeyStyling styling = new KeyStyling(property, name, converter, initial);
        property.styling = styling;
        return styling.metaData;
    }

    @SuppressWarnings("unchecked")
    <V> CssMetaData<? extends Styleable, V> metaData() {
        return (CssMetaData<? extends Styleable, V>) metaData;
    }

    @Override
    public JavaFxProperty createProperty(Slot slot, Class<?> type) {
        if (type == double.class) {
            return new FxStyleableDoubleProperty(slot, this);
        } else if (type == boolean.class) {
            return new FxStyleableBooleanProperty(slot, this);
        } else if (type == int.class) {
            return new FxStyleableIntegerProperty(slot, this);
        } else if (type == long.class) {
            return new FxStyleableLongProperty(slot, this);
        } else if (type == float.class) {
            return new FxStyleableFloatProperty(slot, this);
        } else if (type == String.class) {
            return new FxStyleableStringProperty(slot, this);
        }

        return new FxStyleableObjectProperty<>(slot, this);
    }

    /** JavaFX never gave us the user-agent value that the local one kept out, so it has to be asked again. */
    @Override
    public void onLocalValueCleared(Object target) {
        Object styled = ControlClasses.includes(target) ? ControlSlots.styledThrough(target) : target;
        if (styled instanceof Node node && node.getScene() != null) {
            node.applyCss();
        }
    }

    /** A skin is styled through its control, and a popup through a node in its own scene. */
    private @Nullable Object owner(Styleable styled) {
        PropertyDefinition definition = property.definition;
        if (definition.acceptsTarget(styled)) {
            return styled;
        }
        Object skin = ControlClasses.includes(styled) ? ControlSlots.skinOf(styled) : null;
        if (skin != null && definition.acceptsTarget(skin)) {
            return skin;
        }
        Object window = styled instanceof Node node && node.getScene() != null
                ? node.getScene().getWindow()
                : null;
        return window != null && definition.acceptsTarget(window) ? window : null;
    }

    /** Asked of every entry at every pass, so it creates nothing. */
    private boolean isSettableOn(Styleable styled) {
        Object owner = owner(styled);
        Slot slot = owner == null ? null : property.findSlot(owner);
        return owner != null && (slot == null || !FxBinding.isBound(slot));
    }

    @SuppressWarnings("unchecked")
    private <V> StyleableProperty<V> propertyOf(Styleable styled) {
        Object owner = owner(styled);
        if (owner == null) {
            // The engine still undoes its rules after the control has changed its skin.
            return new SimpleStyleableObjectProperty<>(metaData());
        }
        FxStyleableProperty fxProperty =
                (FxStyleableProperty) PropertyObjects.getWritableProperty(property.getSlot(owner));
        fxProperty.getAdapter().onRequested(true);
        return (StyleableProperty<V>) fxProperty;
    }

    private @Nullable Object defaultOn(@Nullable Styleable styled) {
        Object owner = styled == null ? null : owner(styled);
        return owner == null ? initial : BaseValues.getDefault(property.peekSlot(owner));
    }

    private final class Entry<V> extends CssMetaData<Styleable, V> {
        Entry(String name, StyleConverter<?, V> converter) {
            super(name, converter);
        }

        @Override
        public boolean isSettable(Styleable styled) {
            return isSettableOn(styled);
        }

        @Override
        public StyleableProperty<V> getStyleableProperty(Styleable styled) {
            return propertyOf(styled);
        }

        @Override
        @SuppressWarnings("unchecked")
        public @Nullable V getInitialValue(@Nullable Styleable styled) {
            return (V) defaultOn(styled);
        }
    }

    /** Brings the {@code -family}, {@code -size}, {@code -style} and {@code -weight} parts. */
    private final class FontEntry extends FontCssMetaData<Styleable> {
        FontEntry(String name) {
            super(name, Font.getDefault());
        }

        @Override
        public boolean isSettable(Styleable styled) {
            return isSettableOn(styled);
        }

        @Override
        public StyleableProperty<Font> getStyleableProperty(Styleable styled) {
            return propertyOf(styled);
        }

        @Override
        public @Nullable Font getInitialValue(@Nullable Styleable styled) {
            return (Font) defaultOn(styled);
        }
    }
}
