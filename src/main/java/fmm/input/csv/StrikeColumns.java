package fmm.input.csv;

import fmm.quote.Instrument;
import fmm.quote.Strike;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** The columns of a table of quotes that say where each row is struck. */
final class StrikeColumns {
    private static final Pattern ZERO = Pattern.compile("(?i)(atm|[+-]?0*[.,]?0* ?(%|bps?)?)");

    private final Sheet sheet;
    private final QuoteRequest request;
    private final Instrument instrument;
    private final OptionalInt strike;
    private final OptionalInt offset;
    private final boolean strikesAreOffsets;

    StrikeColumns(Sheet sheet, QuoteCells.Sink cells, Instrument instrument) {
        this.sheet = sheet;
        this.instrument = instrument;
        request = cells.request;
        strike = sheet.column(List.of("strike"));
        offset = sheet.header().columns(StrikeLabels::namesOffsets).findFirst();
        strikesAreOffsets = strike.isPresent()
                && StrikeLabels.areOffsets(sheet.rows().stream()
                        .map(row -> row.cell(strike.getAsInt()))
                        .distinct()
                        .toList());
        if (strike.isPresent() || offset.isPresent()) {
            QuoteFile.requireNoOffset(cells, "has a column for its strikes");
        }
    }

    boolean contains(int column) {
        return List.of(strike, offset).contains(OptionalInt.of(column));
    }

    /** Empty for a row of a smile that is not needed, whose cells then cannot get the file refused. */
    Optional<Strike> of(Row row) {
        boolean everything = request.purpose() == QuoteRequest.Purpose.EVERYTHING;
        boolean byStrike = strike.isPresent()
                && !(instrument == Instrument.SWAPTION
                        && everything
                        && offset.isPresent()
                        && !row.cell(offset.getAsInt()).isEmpty());
        if (offset.isPresent() && !ZERO.matcher(row.cell(offset.getAsInt())).matches()) {
            boolean needed = everything || (instrument != Instrument.SWAPTION && request.readsCaps());
            return needed
                    ? Optional.of(StrikeLabels.read(sheet.small(row, offset.getAsInt()), true, request.strikeUnit()))
                    : Optional.empty();
        }
        if (byStrike) {
            Strike read =
                    StrikeLabels.read(sheet.small(row, strike.getAsInt()), strikesAreOffsets, request.strikeUnit());
            return Optional.of(read.equals(Strike.offset(0)) ? Strike.ATM : read);
        }
        return Optional.of(
                offset.isPresent()
                                || (instrument == Instrument.SWAPTION
                                        && request.strike().kind() == Strike.Kind.ABSOLUTE)
                        ? Strike.ATM
                        : request.strike());
    }
}
