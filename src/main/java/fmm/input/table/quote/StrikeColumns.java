package fmm.input.table.quote;

import fmm.input.table.Row;
import fmm.input.table.Table;
import fmm.quote.Instrument;
import fmm.quote.Strike;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The columns of a table of quotes that say where each row is struck. */
final class StrikeColumns {
    private static final Pattern ZERO = Pattern.compile("(?i)(atm|[+-]?0*[.,]?0* ?(%|bps?)?)");

    private final Table table;
    private final QuoteRequest request;
    private final Instrument instrument;
    private final OptionalInt strike;
    private final OptionalInt offset;
    private final boolean strikesAreOffsets;

    StrikeColumns(Table table, QuoteCells.Sink cells, Instrument instrument) {
        this.table = table;
        this.instrument = instrument;
        request = cells.request;
        strike = table.column(List.of("strike"));
        offset = table.header().columns(StrikeLabels::namesOffsets).findFirst();
        strikesAreOffsets = strike.isPresent()
                && offset.isEmpty()
                && StrikeLabels.areOffsets(
                        table.rows().stream()
                                .map(row -> table.small(row, strike.getAsInt())
                                        .node()
                                        .toText())
                                .distinct()
                                .toList(),
                        request,
                        table.header().position());
        if (strike.isPresent() || offset.isPresent()) {
            QuoteFile.requireNoOffset(cells, "has a column for its strikes");
        }
        if (strikesAreOffsets) {
            table.file().note("The strikes in " + table.file().fileName() + " are read as offsets from the money.");
        }
    }

    IntStream columns() {
        return IntStream.concat(strike.stream(), offset.stream());
    }

    boolean contains(int column) {
        return List.of(strike, offset).contains(OptionalInt.of(column));
    }

    /** Empty for a row of a smile that is not needed, whose cells then cannot get the file refused. */
    Optional<Strike> of(Row row) {
        boolean isSwaption = instrument == Instrument.SWAPTION;
        if (offset.isPresent() && !ZERO.matcher(row.cell(offset.getAsInt())).matches()) {
            boolean needed = isSwaption ? request.readsEverything() : request.readsCaps();
            return needed
                    ? Optional.of(StrikeLabels.read(table.small(row, offset.getAsInt()), true, request.strikeUnit()))
                    : Optional.empty();
        }
        boolean saysAtTheMoney =
                isSwaption && offset.isPresent() && !row.cell(offset.getAsInt()).isEmpty();
        if (strike.isPresent() && !saysAtTheMoney) {
            Strike read =
                    StrikeLabels.read(table.small(row, strike.getAsInt()), strikesAreOffsets, request.strikeUnit());
            return Optional.of(read.equals(Strike.offset(0)) ? Strike.ATM : read);
        }
        return Optional.of(
                offset.isPresent() || (isSwaption && request.strike().kind() == Strike.Kind.ABSOLUTE)
                        ? Strike.ATM
                        : request.strike());
    }
}
