/** What the readers of one scenario share. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.input.context;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
