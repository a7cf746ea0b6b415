/** What the words around a table say, and whether that fits how the table is read. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.input.caption;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
