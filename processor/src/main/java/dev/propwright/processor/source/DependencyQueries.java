package dev.propwright.processor.source;

import dev.propwright.processor.model.PathObservers;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** What the checks of method bodies need to know from the processor's model. */
public interface DependencyQueries {
    /** How a name in {@code dependsOn} would be observed. */
    enum Observability {
        /** The name does not compile. */
        NONE,
        /** A property that always reports its changes. */
        PROPERTY,
        /** A getter of a class that fires bean events. It may be constant. */
        BEAN_GETTER,
        /** A final field or a getter, whose observable collection reports changes of its content. */
        COLLECTION
    }

    Observability getObservability(TypeElement owner, String name);

    /** Returns null unless this compilation has generated the base of {@code owner}. */
    @Nullable
    PathObservers findPathObservers(TypeElement owner);
}
