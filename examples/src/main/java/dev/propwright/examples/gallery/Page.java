package dev.propwright.examples.gallery;

import java.awt.Component;
import javax.swing.JComponent;

/**
 * One example.
 *
 * @param subject what the inspector shows first
 */
record Page(String title, String summary, JComponent content, Component subject) {
    @Override
    public String toString() {
        return title;
    }
}
