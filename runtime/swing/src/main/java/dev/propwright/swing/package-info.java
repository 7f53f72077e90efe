/**
 * References to the properties of stock components and JavaBeans. Each works as a binding's source and as its target.
 * A null argument is a {@link java.lang.NullPointerException}. Use a component's reference on the event thread.
 */
@NullMarked
package dev.propwright.swing;

import org.jspecify.annotations.NullMarked;
