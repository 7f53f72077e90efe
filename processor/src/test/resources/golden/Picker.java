package demo;

import dev.propwright.annotations.*;
import java.util.List;
import org.jspecify.annotations.Nullable;

public class Picker<T> extends PickerBase<T> {
    @AttachedProperty private static final int DEFAULT_TAB_INDEX = -1;

    @DependencyProperty List<T> items = List.of();

    /** The chosen item. */
    @DependencyProperty private @Nullable T selected;

    @Validate(value = "selected", message = "is not one of the items")
    boolean isOffered(@Nullable T item) {
        return item == null || items.contains(item);
    }

    @ComputedProperty(dependsOn = "items")
    int computeCount() {
        return items.size();
    }
}
