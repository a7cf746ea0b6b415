/** The market's quoted volatilities: what they give between their nodes, for a trade, and as prices. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.quote;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
