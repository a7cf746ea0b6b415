/** The parameters of the generalized Forward Market Model. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.model;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
