package dev.propwright.swing;

import dev.propwright.Registration;
import dev.propwright.internal.binding.EditListener;
import dev.propwright.internal.binding.EditWatcher;
import java.beans.PropertyChangeListener;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.accessibility.AccessibleContext;
import javax.swing.BoundedRangeModel;
import javax.swing.JComponent;
import javax.swing.JProgressBar;
import javax.swing.JSlider;
import javax.swing.event.ChangeListener;

/** The value of a slider or progress bar, whose one event also reports changes of its range. */
final class RangeRef extends StockRef<JComponent, Integer> {
    private final Supplier<BoundedRangeModel> model;
    private final Consumer<Integer> setter;
    private final Consumer<ChangeListener> add;
    private final Consumer<ChangeListener> remove;

    /** @param step the distance between the ticks to which a slider snaps, or 0 */
    private record State(BoundedRangeModel model, int minimum, int maximum, int step, int value) {
        /** Whether the component has come to this state by itself: by clamping, or by snapping to new ticks. */
        boolean followsFrom(State before) {
            if (model != before.model || minimum != before.minimum || maximum != before.maximum) {
                return true;
            }
            return step != before.step
                    && step > 0
                    && value == minimum + Math.round((float) (before.value - minimum) / step) * step;
        }
    }

    RangeRef(
            JComponent component,
            Supplier<BoundedRangeModel> model,
            Consumer<Integer> setter,
            Consumer<ChangeListener> add,
            Consumer<ChangeListener> remove) {
        super(component, "value", false);
        this.model = model;
        this.setter = setter;
        this.add = add;
        this.remove = remove;
    }

    @Override
    public Integer get() {
        return model.get().getValue();
    }

    @Override
    void write(Integer value) {
        setter.accept(value);
    }

    @Override
    public EditWatcher watchEdits(EditListener edits) {
        return new Edits(edits);
    }

    private final class Edits implements EditWatcher {
        private final EditListener edits;
        private final Registration listeners;
        private State last = state();

        Edits(EditListener edits) {
            this.edits = edits;
            ChangeListener listener = event -> changed();
            add.accept(listener);
            this.listeners = all(() -> remove.accept(listener), onNewModel(this::changed));
        }

        private void changed() {
            boolean isOwnDoing = isChangingByItself();
            last = state();
            if (isOwnDoing) {
                edits.changedByItself(true);
            } else {
                edits.entered();
            }
        }

        @Override
        public boolean isChangingByItself() {
            return state().followsFrom(last);
        }

        @Override
        public void close() {
            listeners.close();
        }
    }

    /** A progress bar tells only its accessible context. */
    private Registration onNewModel(Runnable changed) {
        if (!(component instanceof JProgressBar bar)) {
            return onBeanEvent("model", changed);
        }
        PropertyChangeListener listener = event -> {
            if (AccessibleContext.ACCESSIBLE_VALUE_PROPERTY.equals(event.getPropertyName())) {
                changed.run();
            }
        };
        bar.getAccessibleContext().addPropertyChangeListener(listener);
        return () -> bar.getAccessibleContext().removePropertyChangeListener(listener);
    }

    private State state() {
        BoundedRangeModel present = model.get();
        int step = 0;
        if (component instanceof JSlider slider && slider.getSnapToTicks()) {
            step = slider.getMinorTickSpacing() > 0 ? slider.getMinorTickSpacing() : slider.getMajorTickSpacing();
        }
        return new State(present, present.getMinimum(), present.getMaximum(), step, present.getValue());
    }
}
