/** Internal: the parameters of the generalized Forward Market Model. */
@NullMarked
package fmm.model;

import org.jspecify.annotations.NullMarked;
