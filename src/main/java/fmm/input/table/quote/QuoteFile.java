package fmm.input.table.quote;

import fmm.input.grammar.Periods;
import fmm.input.table.Row;
import fmm.input.table.Table;
import fmm.input.table.TableFile;
import fmm.input.table.Unit;
import fmm.quote.Instrument;
import fmm.quote.Strike;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads volatility quotes from a matrix, from rows of expiry, length, strike and volatility, or from ORE's key rows. */
public final class QuoteFile {
    private static final List<String> EXPIRY = List.of("expiry", "optionexpiry", "optiontenor", "expiration");
    private static final List<String> MATURITY = List.of("maturity", "capmaturity", "term");
    static final List<String> LENGTH = List.of("length", "swaplength", "swaptenor", "tenor", "underlying");
    private static final List<String> VOLATILITY = List.of("volatility", "vol", "quote", "value");

    private QuoteFile() {}

    /** Adds them to those of any other files. */
    public static void read(TableFile file, QuoteRequest request, QuoteCells all) {
        QuoteCells.Sink cells = all.new Sink(file, request);
        Table table = file.open(QuoteFile::find);
        if (table.header().width() == 0) {
            requireNoOffset(cells, "has its strikes in its keys");
            if (request.strikes() != null) {
                throw file.name()
                        .refuseText("which has its strikes in its keys, so it takes no 'strikes'", "Leave that out.");
            }
            new OreQuotes(table, cells).read();
            return;
        }
        if (request.tag() != null) {
            throw file.name()
                    .refuseText("which has no keys as ORE writes them, so it takes no 'tag'", "Leave that out.");
        }
        if (isList(table.header())) {
            readList(table, cells);
        } else {
            new QuoteMatrix(table, cells).read();
        }
    }

    /** ORE's rows have no header. */
    private static Table find(TableFile file) {
        return file.find((row, next) -> OreRow.keyColumn(row).isPresent(), false)
                .or(() -> file.find(
                        (row, next) -> isList(row)
                                || QuoteMatrix.labelColumn(row, next).isPresent(),
                        true))
                .orElseThrow(
                        () -> file.refuse(
                                "no table of volatilities was found",
                                "Give a matrix with expiries down the side and lengths or strikes along the top, a list with the columns Expiry and Volatility, or ORE's key rows."));
    }

    static void requireNoOffset(QuoteCells.Sink cells, String why) {
        if (cells.request.strike().kind() == Strike.Kind.OFFSET) {
            throw cells.file.name().refuseText("which " + why + ", so it takes no 'offset'", "Leave that out.");
        }
    }

    private static boolean isList(Row header) {
        return (header.names(EXPIRY) || header.names(MATURITY)) && header.names(VOLATILITY);
    }

    private static void readList(Table table, QuoteCells.Sink cells) {
        OptionalInt expiry = table.column(EXPIRY);
        int term = expiry.orElseGet(() -> table.column(MATURITY).orElseThrow());
        OptionalInt length = expiry.isPresent()
                ? table.column(Stream.concat(LENGTH.stream(), MATURITY.stream()).toList())
                : OptionalInt.empty();
        // Options on less than a year that have strikes are caplets, and that is their period.
        boolean swaptions = length.isPresent()
                && !(cells.request.readsCaps()
                        && table.column(List.of("strike")).isPresent()
                        && longest(table, length.getAsInt()) < 1);
        Instrument instrument = swaptions
                ? Instrument.SWAPTION
                : CapsOrCaplets.of(
                        table, cells.request, Optional.of(expiry.isPresent() ? Instrument.CAPLET : Instrument.CAP));
        int volatility = table.column(VOLATILITY).orElseThrow();
        StrikeColumns strikes = new StrikeColumns(table, cells, instrument);
        QuoteRows rows = new QuoteRows(table, cells.request);
        table.noteUnread(table.otherColumns(column -> column == term
                || column == volatility
                || rows.contains(column)
                || strikes.contains(column)
                || (swaptions && column == length.getAsInt())));
        QuoteCaptions captions = new QuoteCaptions(table, cells.request);
        rows.holdHeadings(captions);
        captions.columns().times(IntStream.concat(IntStream.of(term), length.stream()));
        captions.rates(IntStream.concat(IntStream.of(volatility), strikes.columns()))
                .surroundings(instrument);
        Unit unit = cells.settleUnit(table, table.heading(volatility));
        rows.forEach(row -> strikes.of(row)
                .ifPresent(strike -> cells.add(
                        instrument,
                        QuoteCells.years(table.time(row, term)),
                        swaptions ? QuoteCells.years(table.time(row, length.getAsInt())) : 0,
                        strike,
                        table.small(row, volatility))));
        captions.otherColumns(rows.rowsRead(), instrument, unit);
    }

    /** In years, of the periods in a column; infinite if a cell is none. */
    static double longest(Table table, int column) {
        return table.rows().stream()
                .mapToDouble(row -> Periods.parseOrYears(
                                table.time(row, column).node().toText())
                        .map(Periods.Label::inYears)
                        .orElse(Double.POSITIVE_INFINITY))
                .max()
                .orElseThrow();
    }
}
