package dev.propwright.processor.check;

import dev.propwright.processor.diagnostic.Message;
import dev.propwright.processor.diagnostic.Problem;
import dev.propwright.processor.model.Flavor;
import dev.propwright.processor.model.Marker;
import dev.propwright.processor.model.Method;
import dev.propwright.processor.model.NameUse;
import dev.propwright.processor.model.Owner;
import dev.propwright.processor.model.Property;
import dev.propwright.processor.model.Surroundings;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;

/** {@code @Css} and {@code @CssPseudoClass} are on a class that JavaFX styles, with names that CSS can spell. */
final class CssCheck extends Check {
    private static final Pattern IDENTIFIER = Pattern.compile("-?[A-Za-z_\\P{ASCII}][\\w\\P{ASCII}-]*");

    CssCheck(Owner owner, Surroundings surroundings, List<Problem> problems) {
        super(owner, surroundings, problems);
    }

    @Override
    void check() {
        Set<String> names = new HashSet<>();
        Set<String> pseudoClasses = new HashSet<>();
        for (Property property : owner.properties()) {
            if (property.css() != null) {
                checkStyleable(property, property.css().name(), names);
            }
            if (property.pseudoClass() != null) {
                checkPseudoClass(property, property.pseudoClass(), pseudoClasses);
            }
        }
    }

    private void checkStyleable(Property property, NameUse css, Set<String> names) {
        Method metaData = surroundings.superMethod(surroundings.cssMetaDataMethod());
        if (!surroundings.superclassIs("javafx.css.Styleable") && !surroundings.superclassIs(Surroundings.SKIN)) {
            refuse(Marker.CSS, css, "JavaFX does not style");
        } else if (owner.flavor() != Flavor.JAVAFX) {
            refuse(Marker.CSS, css, "has the flavor " + owner.flavor());
        } else if (metaData != null && metaData.is(Modifier.FINAL)) {
            refuse(Marker.CSS, css, "inherits a final " + metaData.name() + "() from " + metaData.declarer());
        } else if (property.options().readOnly()) {
            report(Message.CONTRADICTORY_OPTIONS, css.site(), Marker.CSS.written(), "readOnly", property.name());
        } else if (!css.name().equals(css.name().toLowerCase(Locale.ROOT))) {
            report(
                    Message.CSS_NAME,
                    css.site(),
                    css.name(),
                    Marker.CSS.written(),
                    "JavaFX reads the names in a sheet in lower case",
                    "-fx-star-size");
        } else {
            checkName(Marker.CSS, css, names, "-fx-star-size");
        }
    }

    private void checkPseudoClass(Property property, NameUse pseudoClass, Set<String> names) {
        if (surroundings.superMethod("pseudoClassStateChanged", "javafx.css.PseudoClass", "boolean") == null) {
            refuse(Marker.CSS_PSEUDO_CLASS, pseudoClass, "has no JavaFX pseudo-classes");
        } else if (owner.flavor() != Flavor.JAVAFX) {
            refuse(Marker.CSS_PSEUDO_CLASS, pseudoClass, "has the flavor " + owner.flavor());
        } else if (!property.type().is("boolean")) {
            report(
                    Message.CSS_TYPE,
                    pseudoClass.site(),
                    Marker.CSS_PSEUDO_CLASS.written(),
                    property.member().name(),
                    property.type().display(),
                    property.member().isMethod() ? "Make the method return a boolean." : "Make the field a boolean.");
        } else {
            checkName(Marker.CSS_PSEUDO_CLASS, pseudoClass, names, "selected");
        }
    }

    private void checkName(Marker marker, NameUse use, Set<String> names, String example) {
        if (!IDENTIFIER.matcher(use.name()).matches()) {
            report(Message.CSS_NAME, use.site(), use.name(), marker.written(), "it is not a CSS identifier", example);
        } else if (!names.add(use.name())) {
            report(
                    Message.CSS_NAME,
                    use.site(),
                    use.name(),
                    marker.written(),
                    "another property of the class has it",
                    example);
        }
    }

    private void refuse(Marker marker, NameUse use, String fault) {
        report(Message.CSS_UNSUPPORTED, use.site(), marker.written(), owner.simpleName(), fault);
    }
}
