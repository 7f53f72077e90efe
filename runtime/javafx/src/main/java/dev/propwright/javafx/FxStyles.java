package dev.propwright.javafx;

import dev.propwright.PropertyKey;
import dev.propwright.internal.engine.Property;
import dev.propwright.internal.util.Version;
import dev.propwright.javafx.internal.properties.KeyStyling;
import dev.propwright.spi.RuntimeVersion;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.css.CssMetaData;
import javafx.css.StyleConverter;
import javafx.css.Styleable;
import org.jspecify.annotations.Nullable;

/** For generated code: the CSS metadata of one class. Once filled, it is safe from any thread. */
public final class FxStyles {
    static {
        RuntimeVersion.require(Version.NUMBER, FxStyles.class);
    }

    private final List<CssMetaData<? extends Styleable, ?>> own = new ArrayList<>();
    private final Set<String> ownNames = new HashSet<>();
    private volatile @Nullable Merged merged;

    private record Merged(
            List<CssMetaData<? extends Styleable, ?>> inherited, List<CssMetaData<? extends Styleable, ?>> all) {}

    /** Starts an empty set. */
    public FxStyles() {}

    /**
     * Makes a property styleable.
     *
     * @param key the property
     * @param name its name in CSS
     * @param converter what turns CSS into its values
     * @return this
     */
    public FxStyles add(PropertyKey<?, ?> key, String name, StyleConverter<?, ?> converter) {
        return add(key, name, converter, null);
    }

    /**
     * Makes a property styleable whose default is a constant.
     *
     * @param key the property
     * @param name its name in CSS
     * @param converter what turns CSS into its values
     * @param initial what the metadata gives as the initial value when it is asked without a node
     * @return this
     */
    public FxStyles add(PropertyKey<?, ?> key, String name, StyleConverter<?, ?> converter, @Nullable Object initial) {
        own.add(KeyStyling.install(Property.of(key), name, converter, initial));
        ownNames.add(name);
        return this;
    }

    /**
     * Adds the class's metadata to its superclass's, replacing entries of the same name.
     *
     * @param inherited the superclass's, which is null for some of JavaFX's classes that have none
     * @return an unmodifiable list
     */
    public List<CssMetaData<? extends Styleable, ?>> after(
            @Nullable List<CssMetaData<? extends Styleable, ?>> inherited) {
        List<CssMetaData<? extends Styleable, ?>> above = inherited == null ? List.of() : inherited;
        Merged known = merged;
        if (known == null || known.inherited != above) {
            List<CssMetaData<? extends Styleable, ?>> all = new ArrayList<>(above);
            all.removeIf(entry -> ownNames.contains(entry.getProperty()));
            all.addAll(own);
            known = new Merged(above, Collections.unmodifiableList(all));
            merged = known;
        }
        return known.all;
    }
}
