package dev.propwright.it.support;

import dev.propwright.PropertyNode;
import java.util.ArrayList;
import java.util.List;

/** A node of a toolkit of one's own. */
public class Widget implements PropertyNode {
    public final List<Widget> children = new ArrayList<>();
    public Widget parent;

    /** How often the engine has asked for this node's parent or children. */
    public int visits;

    public Widget() {}

    /** Joins a parent while the subclass is still to be constructed, as SWT's widgets do. */
    public Widget(Widget parent) {
        moveTo(parent);
    }

    public final void moveTo(Widget newParent) {
        if (parent != null) {
            parent.children.remove(this);
        }
        parent = newParent;
        if (newParent != null) {
            newParent.children.add(this);
        }
        PropertyNode.parentChanged(this);
    }

    @Override
    public PropertyNode propertyParent() {
        visits++;
        return parent;
    }

    @Override
    public List<Widget> propertyChildren() {
        visits++;
        return children;
    }
}
