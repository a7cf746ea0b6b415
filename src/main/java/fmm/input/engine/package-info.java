/** Reads engines. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.input.engine;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
