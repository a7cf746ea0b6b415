/** The immutable description of one validation. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.scenario;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
