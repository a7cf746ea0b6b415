/** JSON files, such as earlier results, as positioned documents. */
@NullMarked
package fmm.input.json;

import org.jspecify.annotations.NullMarked;
