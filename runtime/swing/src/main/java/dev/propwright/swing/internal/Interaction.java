package dev.propwright.swing.internal;

import dev.propwright.internal.util.Exceptions;
import java.awt.AWTEvent;
import java.awt.Component;
import java.awt.Point;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.ComponentListener;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.HierarchyEvent;
import java.awt.event.HierarchyListener;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/**
 * Whether one component is hovered, pressed and focused. The component holds it, as a listener. Mouse events come from
 * one listener on the toolkit, since a listener on each child would take the children's events from their parents.
 */
public final class Interaction extends ComponentAdapter implements HierarchyListener, FocusListener {
    /** Those that are hovered or pressed, which an event anywhere may end. */
    private static final Set<Interaction> ACTIVE = Collections.newSetFromMap(new WeakHashMap<>());

    static {
        Toolkit.getDefaultToolkit()
                .addAWTEventListener(event -> dispatch((MouseEvent) event), AWTEvent.MOUSE_EVENT_MASK);
    }

    public final ReportedValue<Boolean> hovered;
    public final ReportedValue<Boolean> pressed;
    public final ReportedValue<Boolean> focused;

    private final Component component;
    private boolean receivesMouse;

    private Interaction(Component component) {
        String name = component.getClass().getSimpleName();
        this.component = component;
        this.hovered = new ReportedValue<>(name + ".hovered", false);
        this.pressed = new ReportedValue<>(name + ".pressed", false);
        this.focused = new ReportedValue<>(name + ".focused", component.isFocusOwner());
    }

    public static Interaction of(Component component) {
        Interaction known = find(component);
        if (known == null) {
            known = new Interaction(component);
            component.addComponentListener(known);
            component.addHierarchyListener(known);
            component.addFocusListener(known);
        }
        return known;
    }

    /** AWT sends no mouse events to a component without a mouse listener. */
    public Interaction withMouse() {
        if (!receivesMouse) {
            receivesMouse = true;
            component.addMouseListener(new MouseAdapter() {});
        }
        return this;
    }

    private static @Nullable Interaction find(Component component) {
        for (ComponentListener listener : component.getComponentListeners()) {
            if (listener instanceof Interaction found) {
                return found;
            }
        }
        return null;
    }

    private static void dispatch(MouseEvent event) {
        ACTIVE.removeIf(interaction -> !interaction.isActive());
        Set<Interaction> reached = new LinkedHashSet<>(ACTIVE);
        for (Component at = event.getComponent(); at != null; at = at instanceof Window ? null : at.getParent()) {
            Stream.ofNullable(find(at)).forEach(reached::add);
        }
        Exceptions.runAll(reached, interaction -> interaction.handle(event));
    }

    private void handle(MouseEvent event) {
        boolean isWithin = SwingUtilities.isDescendingFrom(event.getComponent(), component)
                && (event.getComponent() == component
                        || SwingUtilities.getRoot(event.getComponent()) == SwingUtilities.getRoot(component));
        boolean isPrimary = event.getButton() == MouseEvent.BUTTON1 || SwingUtilities.isLeftMouseButton(event);
        switch (event.getID()) {
            case MouseEvent.MOUSE_ENTERED -> report(hovered, isWithin);
            case MouseEvent.MOUSE_EXITED -> report(hovered, hovered.get() && (!isWithin || staysInside(event)));
            case MouseEvent.MOUSE_PRESSED ->
                report(pressed, isPrimary ? isWithin && component.isEnabled() : pressed.get());
            case MouseEvent.MOUSE_RELEASED -> report(pressed, pressed.get() && !isPrimary);
            default -> {}
        }
    }

    /** Whether the pointer has only moved from one of the component's parts to another. */
    private boolean staysInside(MouseEvent exit) {
        Point point = SwingUtilities.convertPoint(exit.getComponent(), exit.getPoint(), component);
        Component beneath = SwingUtilities.getDeepestComponentAt(component, point.x, point.y);
        return beneath != null && beneath != exit.getComponent();
    }

    private void report(ReportedValue<Boolean> state, boolean isOn) {
        if (isOn) {
            ACTIVE.add(this);
        }
        state.report(isOn);
    }

    private boolean isActive() {
        return hovered.get() || pressed.get();
    }

    private void reset() {
        Exceptions.runAll(List.of(hovered, pressed), state -> state.report(false));
    }

    @Override
    public void hierarchyChanged(HierarchyEvent event) {
        if (!component.isShowing() && isActive()) {
            reset();
        }
    }

    @Override
    public void componentHidden(ComponentEvent event) {
        if (!component.isVisible()) {
            reset();
        }
    }

    @Override
    public void focusGained(FocusEvent event) {
        focused.report(true);
    }

    @Override
    public void focusLost(FocusEvent event) {
        focused.report(false);
    }
}
