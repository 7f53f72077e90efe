/** What classes declare about their properties. Nothing here changes once a class is registered. */
@NullMarked
package dev.propwright.internal.metadata;

import org.jspecify.annotations.NullMarked;
