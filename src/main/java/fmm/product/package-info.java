/** Contract terms. No pricing. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.product;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
