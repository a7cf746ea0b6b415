/** JSON files, such as earlier results, as positioned documents. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.input.json;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
