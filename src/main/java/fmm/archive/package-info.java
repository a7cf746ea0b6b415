/** The report folder: writes it whole, with a manifest and the inputs, and opens it again. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.archive;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
