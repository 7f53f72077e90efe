package dev.propwright.javafx.internal.properties;

import dev.propwright.internal.metadata.PropertyMetadata;
import javafx.beans.property.ReadOnlySetWrapper;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableSet;

final class FxSetProperty<E> extends ReadOnlySetWrapper<E> implements FxPlainProperty {
    private final PropertyAdapter adapter;
    private final CollectionSource<ObservableSet<E>> collectionSource;

    FxSetProperty(PropertyMetadata property, Object bean) {
        super(bean, property.definition().name);
        adapter = new PropertyAdapter(this, property, bean);
        collectionSource = new CollectionSource<>(adapter);
        super.bind(collectionSource);
        super.get();
    }

    @Override
    public ObservableSet<E> get() {
        ObservableSet<E> value = adapter.value();
        super.get();
        return value;
    }

    @Override
    public void set(ObservableSet<E> value) {
        adapter.setObject(value);
    }

    @Override
    public void bind(ObservableValue<? extends ObservableSet<E>> source) {
        collectionSource.bind(source);
    }

    @Override
    public void unbind() {
        collectionSource.unbind();
    }

    @Override
    public boolean isBound() {
        return collectionSource.isBound();
    }

    @Override
    public void fire() {
        collectionSource.fire();
    }

    @Override
    public void contentRead() {
        super.get();
    }
}
