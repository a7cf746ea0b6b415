/** Reads checks. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.input.check;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
