package dev.propwright.processor.model;

import java.util.List;
import java.util.Map;

/**
 * A class's annotated fields and methods, in the order declared.
 *
 * @param subjects its own and inherited properties, by name
 * @param toolkitProperties those of Swing or JavaFX, and the attached ones of other classes, that its annotations name, by name
 * @param paths the other names in its annotations that have a dot or mean a field
 */
public record Members(
        List<Property> properties,
        List<Callback> callbacks,
        List<NewDefault> newDefaults,
        Map<String, Subject> subjects,
        Map<String, ToolkitProperty> toolkitProperties,
        Map<String, DependencyPath> paths) {}
