package fmm.report;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Values as the cells of a CSV file. */
final class CsvCells {
    /** A spreadsheet runs a cell that starts like this as a formula, and some split cells at semicolons and tabs too. */
    private static final Pattern FORMULA = Pattern.compile("(^|[;\\t\\r\\n])(?=[\\s\\p{Cc}\"]*[=+\\-@])");

    private CsvCells() {}

    static String text(String usersText) {
        return FORMULA.matcher(usersText).replaceAll("$1'");
    }

    /** The digits of {@code results.json}, which are the same on every JDK. */
    static String number(@Nullable Double value) {
        return value == null ? "" : com.fasterxml.jackson.core.io.NumberOutput.toString(value, true);
    }
}
