package dev.propwright.it.paths;

import dev.propwright.annotations.Coerce;
import dev.propwright.annotations.ComputedProperty;
import dev.propwright.annotations.DependencyProperty;
import java.io.Serializable;

/** Depends on other objects in each way that a path allows. */
class Crate extends CrateBase implements Serializable {
    private static final long serialVersionUID = 1L;

    int computations;

    @DependencyProperty
    private Part lid;

    @DependencyProperty
    private Part[] parts = {};

    @DependencyProperty
    private int load;

    @ComputedProperty(dependsOn = {"parts.weight", "parts.spare.weight", "lid.weight"})
    int computeWeight() {
        computations++;
        int sum = lid == null ? 0 : lid.getWeight();
        for (Part part : parts) {
            sum += part == null
                    ? 0
                    : part.getWeight()
                            + (part.getSpare() == null ? 0 : part.getSpare().getWeight());
        }
        return sum;
    }

    @Coerce(value = "load", dependsOn = "lid.weight")
    private int withinLid(int wanted) {
        return lid == null ? wanted : Math.min(wanted, lid.getWeight());
    }
}
