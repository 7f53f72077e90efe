package dev.propwright.it.forms;

import java.beans.EventSetDescriptor;
import java.beans.IntrospectionException;
import java.beans.Introspector;
import java.beans.PropertyChangeEvent;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javax.swing.JPanel;
import javax.swing.event.CaretEvent;
import javax.swing.event.DocumentEvent;
import javax.swing.event.UndoableEditEvent;

/** A program's listener on all that a component reports. At one chosen event, it runs an action. */
final class Interruption {
    private static final Set<String> SWING_PARTS = Set.of("getModel", "getDocument", "getSelectionModel");
    private static final Set<String> FX_PARTS =
            Set.of("valueProperty", "textProperty", "itemsProperty", "maxProperty", "valueFactoryProperty", "getItems");

    private Runnable action;
    private int eventsToSkip;
    private String event;

    /** Makes a change, and interrupts it after so many events. Returns the event's name, or null if there were fewer. */
    String during(Runnable change, int skipped, Runnable interrupt) {
        eventsToSkip = skipped;
        action = interrupt;
        change.run();
        action = null;
        return event;
    }

    private void reached(String name) {
        if (action != null && eventsToSkip-- == 0) {
            Runnable due = action;
            action = null;
            event = name;
            due.run();
        }
    }

    void listenTo(Object component) {
        try {
            if (component instanceof Node) {
                partsOf(component, FX_PARTS).forEach(part -> listenToJavaFx((Observable) part));
                return;
            }
            listenToBean(component);
            if (component instanceof JPanel panel) {
                Stream.of(panel.getComponents()).forEach(this::listenTo);
            }
            for (Object part : partsOf(component, SWING_PARTS)) {
                listenToBean(part);
            }
        } catch (ReflectiveOperationException | IntrospectionException e) {
            throw new LinkageError("Cannot listen to " + component, e);
        }
    }

    private static List<Object> partsOf(Object component, Set<String> getters) throws ReflectiveOperationException {
        List<Object> parts = new ArrayList<>();
        for (Method method : component.getClass().getMethods()) {
            if (getters.contains(method.getName()) && method.getParameterCount() == 0 && !method.isBridge()) {
                parts.add(method.invoke(component));
            }
        }
        return parts;
    }

    private void listenToJavaFx(Observable observable) {
        InvalidationListener invalidation = invalid -> reached("invalidation");
        observable.addListener(invalidation);
        if (observable instanceof ObservableValue<?> value) {
            value.addListener((changed, old, now) -> reached("change"));
        }
    }

    /** Swing forbids a change of the text during a document's events, and the names with underscores are its own. */
    private static boolean isAllowed(Object event) {
        return !(event instanceof DocumentEvent
                || event instanceof CaretEvent
                || event instanceof UndoableEditEvent
                || (event instanceof PropertyChangeEvent change
                        && change.getPropertyName().startsWith("__")));
    }

    private void listenToBean(Object bean) throws IntrospectionException, ReflectiveOperationException {
        Class<?> type = bean.getClass();
        while (!type.getName().startsWith("javax.swing.") || type.isAnonymousClass()) {
            type = type.getSuperclass();
        }
        for (EventSetDescriptor events : Introspector.getBeanInfo(type).getEventSetDescriptors()) {
            InvocationHandler handler = (proxy, method, arguments) -> {
                if (method.getName().equals("equals")) {
                    return proxy == arguments[0];
                }
                if (isAllowed(arguments[0])) {
                    reached(events.getName());
                }
                return null;
            };
            Class<?>[] listener = {events.getListenerType()};
            events.getAddListenerMethod().invoke(bean, Proxy.newProxyInstance(null, listener, handler));
        }
    }
}
