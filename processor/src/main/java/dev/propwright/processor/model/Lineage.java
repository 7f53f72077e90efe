package dev.propwright.processor.model;

import java.util.List;

/**
 * What a class gets from its superclasses.
 *
 * @param isRoot whether no superclass is a Propwright class
 * @param inheritsBeansBase whether a base that is yet to be written will give it bean listeners
 */
public record Lineage(
        Flavor flavor,
        TreeKind tree,
        boolean isRoot,
        boolean inheritsBeansBase,
        boolean isSerializable,
        List<InheritedProperty> inherited) {}
