package dev.propwright.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Answers questions about a class's hierarchy as it will be, during one round. It is not copied, as JComponent is large. */
public interface Surroundings {
    String SKIN = "javafx.scene.control.SkinBase";

    /** Those that the class declares or inherits, nearest first. Its base's are left out, as they may be stale. */
    List<Method> methodsNamed(String name);

    boolean declaresField(String name);

    boolean declaresStringConstant(String name);

    boolean inheritsField(String name);

    /** Whether the superclass of the base is, extends or implements the type. */
    boolean superclassIs(String qualifiedName);

    /** Whether one library class is, extends or implements another. */
    boolean isOrExtends(String qualifiedName, String supertype);

    /** Whether a value of one type, boxed if need be, can be used as the other. */
    boolean isSubtype(Type value, Type wanted);

    Set<String> toolkitPropertyNames();

    boolean sees(Library library);

    /** Whether a simple name means another type inside the base than its import or {@code java.lang} would give. */
    boolean shadows(ClassName type);

    /** Whether the base's signatures use a top-level class of that simple name. */
    boolean usesSimpleName(String name);

    /** The method through which JavaFX asks an instance for its CSS metadata. */
    default String cssMetaDataMethod() {
        return superclassIs("javafx.scene.control.Control") ? "getControlCssMetaData" : "getCssMetaData";
    }

    /** The superclass's method with these erased parameters that a call in the base would reach. */
    default @Nullable Method superMethod(String name, String... parameters) {
        for (Method method : methodsNamed(name)) {
            if (method.origin() == Method.Origin.SUPERCLASS && method.takes(List.of(parameters))) {
                return method;
            }
        }
        return null;
    }
}
