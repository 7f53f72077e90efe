/** Order entry: totals that follow other objects, and tables that follow their rows. */
@NullMarked
package dev.propwright.examples.orders;

import org.jspecify.annotations.NullMarked;
