/** Checks on how an error falls with more work. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.check.study;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
