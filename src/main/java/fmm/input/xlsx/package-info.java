/** The cells of a workbook, as text. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.input.xlsx;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
