package dev.propwright.it.paths;

import dev.propwright.annotations.ComputedProperty;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.annotations.Validate;
import java.io.Serializable;

/** An object on a path, which leads to another. */
class Part extends PartBase implements Serializable {
    private static final long serialVersionUID = 1L;

    @DependencyProperty
    private int weight;

    @DependencyProperty
    private Part spare;

    Part(int weight) {
        this.weight = weight;
    }

    @ComputedProperty(dependsOn = {"weight", "spare.chainWeight"})
    private int computeChainWeight() {
        return weight + (spare == null ? 0 : spare.getChainWeight());
    }

    @Validate(value = "weight", message = "must not be negative")
    private static boolean isWeight(int weight) {
        return weight >= 0;
    }
}
