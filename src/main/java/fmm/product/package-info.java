/** Internal: contract terms. No pricing. */
@NullMarked
package fmm.product;

import org.jspecify.annotations.NullMarked;
