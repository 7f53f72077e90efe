package dev.propwright.processor.model;

import dev.propwright.processor.diagnostic.Site;

/** A property's name where an annotation gives it. */
public record NameUse(String name, Site site) {}
