/** Pieces of pricing work as plain data, and having each done once: here, or on a cluster. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.run.job;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
