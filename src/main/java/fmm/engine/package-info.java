/** Internal: what every pricing engine takes and returns. */
@NullMarked
package fmm.engine;

import org.jspecify.annotations.NullMarked;
