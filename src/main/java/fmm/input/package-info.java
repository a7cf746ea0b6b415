/** From a positioned document to a scenario, with the one grammar of numbers, times and strikes. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.input;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
