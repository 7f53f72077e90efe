/** Measures generated properties beside their hand-written peers, as ratios within one run. */
@NullMarked
package dev.propwright.benchmarks;

import org.jspecify.annotations.NullMarked;
