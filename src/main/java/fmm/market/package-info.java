/** Tenor dates and today's curve. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.market;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
