/** A trade as an XML file states it, leg by leg, and the step from that to a contract. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.input.termsheet;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
