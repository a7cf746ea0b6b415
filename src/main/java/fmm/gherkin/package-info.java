/** The Cucumber glue. Name this package as {@code cucumber.glue}; its classes are internal. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.gherkin;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
