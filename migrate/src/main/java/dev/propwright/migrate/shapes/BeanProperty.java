package dev.propwright.migrate.shapes;

import com.sun.source.tree.VariableTree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A bound Swing or JavaBeans property.
 *
 * @param support the class's own {@code PropertyChangeSupport}, unless it inherits its way to fire
 */
public record BeanProperty(
        Candidate candidate,
        String flavor,
        VariableTree field,
        @Nullable Accessor getter,
        Accessor setter,
        BoundSetter body,
        @Nullable ChangeSupport support)
        implements HandWritten {
    @Override
    public List<Accessor> accessors() {
        return getter == null ? List.of(setter) : List.of(getter, setter);
    }
}
