/** Why an outside price differs: the trade is priced again under each common mistake. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.explain;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
