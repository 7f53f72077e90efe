package dev.propwright.javafx.internal.properties;

import dev.propwright.internal.engine.Slot;
import javafx.beans.property.ReadOnlyListWrapper;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;

final class FxListProperty<E> extends ReadOnlyListWrapper<E> implements FxPlainProperty {
    private final Slot slot;
    private final CollectionSource<ObservableList<E>> collectionSource;

    FxListProperty(Slot slot) {
        super(slot.getTarget(), slot.getDefinition().name);
        this.slot = slot;
        collectionSource = new CollectionSource<>(slot);
        super.bind(collectionSource);
        super.get();
    }

    @Override
    public ObservableList<E> get() {
        ObservableList<E> value = FxValues.getValue(slot);
        super.get();
        return value;
    }

    @Override
    public void set(ObservableList<E> value) {
        FxValues.setValue(slot, value);
    }

    @Override
    public void bind(ObservableValue<? extends ObservableList<E>> source) {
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
