package dev.propwright.processor.check;

import dev.propwright.processor.diagnostic.Message;
import dev.propwright.processor.diagnostic.Problem;
import dev.propwright.processor.diagnostic.Suggestions;
import dev.propwright.processor.model.DependencyPath;
import dev.propwright.processor.model.Library;
import dev.propwright.processor.model.NameUse;
import dev.propwright.processor.model.Surroundings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Each link of a path exists, reports its changes, and can be reached from the base. */
final class PathCheck {
    private PathCheck() {}

    /** Returns null if the path can be followed. {@code attribute} is where it is named. */
    static @Nullable Problem check(DependencyPath path, NameUse use, String attribute, Surroundings surroundings) {
        if (path.fault() != null) {
            return problemOf(path, path.fault(), use, attribute);
        }
        String hiddenType = path.findHiddenType();
        if (hiddenType != null) {
            return Message.INACCESSIBLE_TYPE.at(use.site(), hiddenType, "the path \"" + path.text() + "\"");
        }
        for (DependencyPath.Link link : path.links()) {
            Library library = switch (link.kind()) {
                case FX_PROPERTY -> Library.JAVAFX;
                case BEAN_PROPERTY -> Library.SWING;
                case ELEMENTS -> link.from().isObservableCollection() ? Library.JAVAFX : null;
                case PROPERTY, FINAL_FIELD, COLLECTION_GETTER, OPTIONAL_VALUE -> null;
            };
            if (library != null && !surroundings.sees(library)) {
                return Message.MISSING_DEPENDENCY.at(
                        use.site(), "The path \"" + path.text() + "\"", library.artifact(), "Add it as a dependency.");
            }
        }
        return null;
    }

    static Problem problemOf(DependencyPath path, DependencyPath.Fault fault, NameUse use, String place) {
        String link = fault.type() + "." + fault.link();
        return switch (fault.cause()) {
            case UNKNOWN ->
                Message.UNKNOWN_PROPERTY.at(
                        use.site(),
                        fault.type(),
                        fault.link(),
                        "It is named in \"" + path.text() + "\". " + adviceForUnknown(path, fault));
            case NOT_OBSERVABLE ->
                Message.UNOBSERVABLE_PROPERTY.at(
                        use.site(),
                        path.text(),
                        place,
                        link + " reports no change",
                        "Make it a @DependencyProperty, a JavaFX property or a bound bean property. "
                                + (path.links().isEmpty()
                                        ? "The first link may also be a final field."
                                        : "If it never changes, end the path before it."));
            case PLAIN_FIELD ->
                Message.UNOBSERVABLE_PROPERTY.at(
                        use.site(),
                        path.text(),
                        place,
                        "it is a final field, and nothing reports a change within its value",
                        "Make it a @DependencyProperty that is not final, and set a new value for each change. Or make it an ObservableList, or name a property of its value, as in \""
                                + path.text() + ".name\".");
            case OTHER_TARGET ->
                Message.UNOBSERVABLE_PROPERTY.at(
                        use.site(),
                        path.text(),
                        place,
                        "this class is not among the targets of " + link,
                        "Widen the target of that property, or remove the name.");
        };
    }

    private static String adviceForUnknown(DependencyPath path, DependencyPath.Fault fault) {
        boolean looksLikeClass = path.links().isEmpty()
                && !fault.link().isEmpty()
                && Character.isUpperCase(fault.link().charAt(0));
        return looksLikeClass
                ? "If it is a class of another package, write its qualified name."
                : Suggestions.forName(fault.link(), fault.alternatives(), List.of());
    }
}
