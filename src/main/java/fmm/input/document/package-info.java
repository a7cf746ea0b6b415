/** Text with positions, as both YAML files and Gherkin steps produce it. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.input.document;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
