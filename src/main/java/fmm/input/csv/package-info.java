/** Curves, quotes, trades and prices, from CSV as spreadsheets and other systems save it. */
@NullMarked
package fmm.input.csv;

import org.jspecify.annotations.NullMarked;
