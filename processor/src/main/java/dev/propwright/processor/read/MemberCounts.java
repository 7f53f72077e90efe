package dev.propwright.processor.read;

import dev.propwright.processor.model.Marker;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * The size of an annotated class, counted without reading its members.
 *
 * @param callbackCount a method counts once for each property that it names
 */
public record MemberCounts(int propertyCount, int callbackCount) {
    private static final List<Marker> PROPERTY_MARKERS = List.of(
            Marker.DEPENDENCY_PROPERTY, Marker.ATTACHED_PROPERTY, Marker.OVERRIDE_PROPERTY, Marker.COMPUTED_PROPERTY);

    public static MemberCounts of(TypeElement type) {
        int propertyCount = 0;
        int callbackCount = 0;
        for (Element member : type.getEnclosedElements()) {
            for (Marker marker : Marker.values()) {
                Attributes attributes = Attributes.of(member, marker.qualifiedName());
                if (attributes == null) {
                    continue;
                }
                if (PROPERTY_MARKERS.contains(marker)) {
                    propertyCount++;
                } else if (marker == Marker.COERCE) {
                    callbackCount++;
                } else if (marker == Marker.ON_CHANGED || marker == Marker.VALIDATE) {
                    callbackCount += attributes.strings("value").size();
                }
            }
        }
        return new MemberCounts(propertyCount, callbackCount);
    }
}
