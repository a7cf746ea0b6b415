/** What a PDE solve values, and what all kinds of grid have in common. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.engine.pde.claim;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
