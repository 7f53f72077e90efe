/** Decides how each class changes, and turns that into edits by source position. */
@NullMarked
package dev.propwright.migrate.plan;

import org.jspecify.annotations.NullMarked;
