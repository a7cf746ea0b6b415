/** Internal: text with positions, as both YAML files and Gherkin steps produce it. */
@NullMarked
package fmm.input.document;

import org.jspecify.annotations.NullMarked;
