/** The Cucumber glue. Name this package as {@code cucumber.glue}; its classes are internal. */
@NullMarked
package fmm.gherkin;

import org.jspecify.annotations.NullMarked;
