/** What is measured. Each class has one callback that does the same small work. */
@NullMarked
package dev.propwright.benchmarks.subjects;

import org.jspecify.annotations.NullMarked;
