/** Arithmetic, linear algebra and threads. Knows no finance. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.numerics;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
