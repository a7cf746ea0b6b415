/** Curves, quotes, trades and prices, from CSV as spreadsheets and other systems save it. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.input.csv;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
