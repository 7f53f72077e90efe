/** Reads source files and compiles them into attributed trees that can be asked questions. */
@NullMarked
package dev.propwright.migrate.source;

import org.jspecify.annotations.NullMarked;
