/** Checks that hold a value against a range, an interval or another value. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.check.value;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
