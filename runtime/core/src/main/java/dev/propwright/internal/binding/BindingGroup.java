package dev.propwright.internal.binding;

import dev.propwright.BindingMode;
import dev.propwright.PropertyBinding;
import dev.propwright.PropertyRef;
import dev.propwright.internal.util.Exceptions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** See {@link PropertyBinding#all}. */
@SuppressWarnings("NullAway") // It does not see that the type arguments are nullable.
public final class BindingGroup implements PropertyBinding {
    /** The parts of a group among them stand in its place, so that they are all saved together. */
    private final List<PropertyBinding> parts = new ArrayList<>();

    private final PropertyRef<@Nullable Throwable> error =
            new FirstOfParts<>("The error of a form", parts, PropertyBinding::error, null);
    private final PropertyRef<Boolean> edited =
            new FirstOfParts<>("Whether a form is edited", parts, PropertyBinding::edited, false);
    private final PropertyRef<@Nullable String> problem =
            new FirstOfParts<>("The problem of a form", parts, PropertyBinding::problem, null);

    public BindingGroup(List<? extends PropertyBinding> given) {
        for (PropertyBinding part : given) {
            parts.addAll(part instanceof BindingGroup group ? group.parts : List.of(part));
        }
    }

    /** A binding of the user's own cannot be undone, so it is asked only once ours are saved. */
    @Override
    public void updateSource() {
        List<Binding<?>> twoWay = new ArrayList<>();
        List<PropertyBinding> others = new ArrayList<>();
        for (PropertyBinding part : parts) {
            if (part instanceof Binding<?> binding && binding.canJoinSave()) {
                twoWay.add(binding);
            } else if (!(part instanceof Binding<?> binding) || Bindings.writesSource(binding.mode)) {
                others.add(part);
            }
        }
        if (Save.run(twoWay)) {
            Exceptions.runAll(others, PropertyBinding::updateSource);
        }
    }

    @Override
    public void updateTarget() {
        Exceptions.runAll(parts, part -> {
            if (!(part instanceof Binding<?> binding) || binding.mode != BindingMode.ONE_WAY_TO_SOURCE) {
                part.updateTarget();
            }
        });
    }

    @Override
    public void close() {
        Exceptions.runAll(parts, PropertyBinding::close);
    }

    @Override
    public PropertyRef<@Nullable Throwable> error() {
        return error;
    }

    @Override
    public PropertyRef<Boolean> edited() {
        return edited;
    }

    @Override
    public PropertyRef<@Nullable String> problem() {
        return problem;
    }
}
