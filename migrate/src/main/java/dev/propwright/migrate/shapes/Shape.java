package dev.propwright.migrate.shapes;

import com.sun.source.tree.MethodTree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One way of writing a property by hand. */
public interface Shape {
    List<Shape> ALL = List.of(new FxShape(), new BeanShape(), new AttachedShape());

    /** The name of the property that a method stands for, or null if it stands for none of this shape. */
    @Nullable
    String propertyName(Owner owner, MethodTree method);

    /** Reads the whole of a property, and throws a {@link Refusal} if any of its code is not understood. */
    HandWritten understand(Candidate candidate);
}
