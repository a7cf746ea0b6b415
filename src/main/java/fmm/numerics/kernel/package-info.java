/** The hot loops, in a vector and a scalar version that give the same bits. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.numerics.kernel;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
