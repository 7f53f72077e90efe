package dev.propwright.processor.model;

import dev.propwright.processor.diagnostic.Site;
import java.util.Set;

/** A field with {@code @OverrideProperty}. */
public record NewDefault(String name, Member field, Site annotation, Set<Affects> affects) {}
