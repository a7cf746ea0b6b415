/** From prices to verdicts. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.check;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
