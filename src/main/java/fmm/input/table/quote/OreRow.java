package fmm.input.table.quote;

import fmm.input.table.Row;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One volatility, or one shift, among ORE's rows.
 *
 * @param tag the index or the name of its surface; empty if it has none
 * @param rest of its key, from the term on
 */
record OreRow(Row row, int column, String instrument, String kind, String currency, String tag, String rest) {
    private static final Pattern KEY = Pattern.compile("[A-Z_]{2,40}/[A-Z_]{2,40}/[^/]+/.+", Pattern.CASE_INSENSITIVE);

    private static final Pattern VOLATILITY = Pattern.compile(
            "(?<instrument>SWAPTION|CAPFLOOR|CAPLET)/(?:RATE_)?(?<kind>NVOL|LNVOL|SLNVOL|SHIFT)/(?<currency>[A-Z]{3})/(?:(?<tag>[^/\\d][^/]*)/)?(?<rest>.*)");

    static OptionalInt keyColumn(Row row) {
        return row.width() < 2
                ? OptionalInt.empty()
                : row.columns(cell -> KEY.matcher(cell).matches() && !cell.matches(".*[,;\\s].*"))
                        .findFirst();
    }

    /** Empty for any other row. */
    static Optional<OreRow> of(Row row) {
        return keyColumn(row).stream().boxed().findFirst().flatMap(column -> {
            Matcher parts = VOLATILITY.matcher(row.cell(column).toUpperCase(Locale.ROOT));
            return parts.matches()
                    ? Optional.of(new OreRow(
                            row,
                            column,
                            parts.group("instrument"),
                            parts.group("kind"),
                            parts.group("currency"),
                            Objects.requireNonNullElse(parts.group("tag"), ""),
                            parts.group("rest")))
                    : Optional.empty();
        });
    }

    boolean isSwaption() {
        return instrument.equals("SWAPTION");
    }

    boolean isShift() {
        return kind.equals("SHIFT");
    }

    boolean isOvernightCap() {
        return !isSwaption() && rest.matches("[^/]+/1D/.*");
    }

    /** For people. */
    String surface() {
        return currency + (tag.isEmpty() ? " without a tag" : " tagged " + tag);
    }
}
