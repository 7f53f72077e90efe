package dev.propwright.swing.internal;

import dev.propwright.internal.engine.AttachedStore;
import dev.propwright.internal.serial.SerialForm;
import java.awt.Component;
import java.awt.event.ComponentAdapter;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** Makes a stock component hold its attached values, and serializes them with it. Its name is part of the format. */
final class AttachedValues extends ComponentAdapter implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The name of the one bean event that adding the client property fires. */
    private static final String CLIENT_PROPERTY = "dev.propwright.attachedValues";

    private transient Component component;

    @SuppressWarnings("UnusedVariable") // Holding it is the point.
    private transient Object store;

    private AttachedValues(Component component, Object store) {
        this.component = component;
        this.store = store;
    }

    static void anchor(Component component, Object store) {
        AttachedValues values = new AttachedValues(component, store);
        if (component instanceof JComponent swing) {
            swing.putClientProperty(values, values);
        } else {
            // AWT has no client properties. This is the one kind of listener that XMLEncoder leaves out.
            component.addComponentListener(values);
        }
    }

    /** Keeps this class out of the stream of a component that has no attached value to write. */
    private @Nullable Object writeReplace() {
        if (SerialForm.hasAttachedValues(component)) {
            return this;
        }
        // A component ignores a null listener, but cannot read a client property whose key is null.
        return component instanceof JComponent ? Boolean.FALSE : null;
    }

    /** A client property's event is named by its key's string. */
    @Override
    public String toString() {
        return CLIENT_PROPERTY;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeObject(component);
        SerialForm.writeAttachedOnly(component, out);
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        component = (Component) in.readObject();
        store = AttachedStore.createForDeserialization(component);
        SerialForm.readAttachedOnly(component, in);
    }
}
