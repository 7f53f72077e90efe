package dev.propwright.processor.model;

import dev.propwright.processor.diagnostic.Site;
import java.util.List;

/** A method with {@code @OnChanged}, {@code @Coerce} or {@code @Validate}, or an override that repeats {@code @ComputedProperty}. */
public record Callback(
        Marker marker,
        Member method,
        Site annotation,
        List<NameUse> properties,
        List<NameUse> dependsOn,
        String message) {}
