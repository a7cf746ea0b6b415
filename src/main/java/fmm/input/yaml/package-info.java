/** Internal: YAML files to documents. */
@NullMarked
package fmm.input.yaml;

import org.jspecify.annotations.NullMarked;
