package dev.propwright.javafx.internal.properties;

import dev.propwright.internal.engine.Slot;
import javafx.beans.property.ReadOnlyMapWrapper;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableMap;

final class FxMapProperty<K, V> extends ReadOnlyMapWrapper<K, V> implements FxPlainProperty {
    private final Slot slot;
    private final CollectionSource<ObservableMap<K, V>> collectionSource;

    FxMapProperty(Slot slot) {
        super(slot.getTarget(), slot.getDefinition().name);
        this.slot = slot;
        collectionSource = new CollectionSource<>(slot);
        super.bind(collectionSource);
        super.get();
    }

    @Override
    public ObservableMap<K, V> get() {
        ObservableMap<K, V> value = FxValues.getValue(slot);
        super.get();
        return value;
    }

    @Override
    public void set(ObservableMap<K, V> value) {
        FxValues.setValue(slot, value);
    }

    @Override
    public void bind(ObservableValue<? extends ObservableMap<K, V>> source) {
        FxBinding.bind(slot, source);
    }

    @Override
    public void unbind() {
        FxBinding.unbind(slot);
    }

    @Override
    public boolean isBound() {
        return FxBinding.isBound(slot);
    }

    @Override
    public void notifyListeners() {
        collectionSource.invalidateProperty();
    }

    @Override
    public void onContentRead() {
        super.get();
    }
}
