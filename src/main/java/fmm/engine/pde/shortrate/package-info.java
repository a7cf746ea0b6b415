/** The automatic grid under Hull-White, where the short rate is the one axis. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.engine.pde.shortrate;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
