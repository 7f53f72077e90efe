package dev.propwright.it.trees;

import dev.propwright.annotations.AttachedProperty;
import dev.propwright.annotations.Coerce;
import dev.propwright.annotations.OnChanged;
import dev.propwright.annotations.Validate;
import dev.propwright.it.support.Log;

/** Attached properties for any object. */
public final class Theme extends ThemeBase {
    static final Log LOG = new Log();

    @AttachedProperty(inherits = true)
    private static final int DEFAULT_SCALE = 1;

    @AttachedProperty
    private static final Object note = null;

    @AttachedProperty
    private static final int limit = 10;

    @AttachedProperty
    private static final int weight = 0;

    @AttachedProperty(readOnly = true)
    static final boolean marked = false;

    private Theme() {}

    @Validate("weight")
    private static boolean isNotNegative(int weight) {
        return weight >= 0;
    }

    @Coerce(value = "weight", dependsOn = "limit")
    private static int withinLimit(Object target, int wanted) {
        return Math.min(wanted, getLimit(target));
    }

    @OnChanged("weight")
    private static void weightChanged(Object unusedTarget, int old, int now) {
        LOG.add(old + ">" + now);
    }
}
