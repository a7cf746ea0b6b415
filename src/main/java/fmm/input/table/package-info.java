/** Finds the table in a CSV file or on a sheet of a workbook, and reads its cells as people write them. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.input.table;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
