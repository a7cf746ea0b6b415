package fmm.input.csv;

import fmm.calibration.Convention;
import fmm.calibration.Quote;
import fmm.input.document.Field;
import fmm.input.grammar.Numbers;
import fmm.input.grammar.Periods;
import fmm.market.Schedule;
import fmm.scenario.InputException;
import fmm.scenario.Problems;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads volatility quotes from a matrix, from rows of expiry, length or strike and volatility, or from ORE's key rows. */
public final class QuoteFile {
    private static final List<String> EXPIRY = List.of("expiry", "optionexpiry", "optiontenor", "expiration");
    private static final List<String> MATURITY = List.of("maturity", "capmaturity", "term");
    private static final List<String> LENGTH = List.of("length", "swaplength", "swaptenor", "tenor", "underlying");
    private static final List<String> VOLATILITY = List.of("volatility", "vol", "quote", "value");

    /** A matrix's corner that says that its rows are the swaps' lengths. */
    private static final Pattern TRANSPOSED =
            Pattern.compile("(length|swap(?!tion)|underlying).*|(tenor|term|tail|maturity).*(expir|option).*");

    /**
     * What the scenario says of the file.
     *
     * @param forCaplets whether numbers along the top of a matrix are strikes, and not lengths in years
     * @param strike that quotes without one are for; null for at the money
     * @param schedule null on a market without dates
     */
    public record Request(
            Convention convention,
            @Nullable Unit unit,
            boolean forCaplets,
            @Nullable Double strike,
            @Nullable Schedule schedule) {}

    private QuoteFile() {}

    public static List<Quote> read(CsvFile file, Request request) {
        QuoteCells cells = new QuoteCells(request);
        Optional<Sheet> keyed =
                file.find((row, next) -> OreQuotes.keyColumn(row).isPresent(), false);
        if (keyed.isPresent()) {
            new OreQuotes(keyed.get(), request, cells).read();
            return cells.quotes();
        }
        Sheet sheet = file.find(
                        (row, next) -> isList(row) || labelColumn(row, next).isPresent(), true)
                .orElseThrow(
                        () -> file.refuse(
                                "no table of volatilities was found",
                                "Give a matrix with expiries down the side and lengths or strikes along the top, or ORE's key rows."));
        if (isList(sheet.header())) {
            readList(sheet, request, cells);
        } else {
            readMatrix(sheet, request, cells);
        }
        return cells.quotes();
    }

    private static boolean isList(Row header) {
        return (header.names(EXPIRY) || header.names(MATURITY)) && header.names(VOLATILITY);
    }

    private static boolean isAxis(String cell) {
        return cell.equalsIgnoreCase("atm")
                || Periods.parse(cell).isPresent()
                || Numbers.parse(cell).isPresent();
    }

    /** In a matrix's header: the corner, which has no label of its own but has one under it. */
    private static OptionalInt labelColumn(Row header, Row next) {
        if (header.columns(QuoteFile::isAxis).findAny().isEmpty()) {
            return OptionalInt.empty();
        }
        int[] corners = header.columns(cell -> !isAxis(cell))
                .filter(column -> Periods.parseOrYears(next.cell(column)).isPresent())
                .toArray();
        IntStream labelled = Arrays.stream(corners)
                .filter(column -> Periods.parse(next.cell(column)).isPresent());
        return IntStream.concat(labelled, Arrays.stream(corners)).findFirst();
    }

    private static void readList(Sheet sheet, Request request, QuoteCells cells) {
        OptionalInt expiry = sheet.column(EXPIRY);
        int term = expiry.orElseGet(() -> sheet.column(MATURITY).orElseThrow());
        OptionalInt length = expiry.isPresent()
                ? sheet.column(Stream.concat(LENGTH.stream(), MATURITY.stream()).toList())
                : OptionalInt.empty();
        OptionalInt strike = sheet.column(List.of("strike"));
        int volatility = sheet.column(VOLATILITY).orElseThrow();
        OptionalInt offset = sheet.header()
                .columns(heading -> Headings.name(heading).matches(".*(offset|moneyness|spread)"))
                .findFirst();
        MarketColumns market = new MarketColumns(sheet, request.schedule());
        sheet.noteUnread(sheet.otherColumns(column -> column == term
                || column == volatility
                || market.contains(column)
                || List.of(length, strike, offset).contains(OptionalInt.of(column))));
        market.forEachRow(row -> {
            if (offset.isPresent() && !row.cell(offset.getAsInt()).matches("(?i)(atm|[+-]?0*[.,]?0* ?(%|bps?)?)")) {
                return;
            }
            Double struck = strike.isPresent()
                    ? QuoteCells.strike(sheet.small(row, strike.getAsInt()))
                    : offset.isPresent() ? null : request.strike();
            double years = QuoteCells.years(sheet.time(row, term));
            if (length.isEmpty()) {
                cells.add(
                        expiry.isPresent() ? Quote.Instrument.CAPLET : Quote.Instrument.CAP,
                        years,
                        struck,
                        sheet.small(row, volatility));
            } else if (strike.isEmpty() || struck == null) {
                cells.add(
                        Quote.Instrument.SWAPTION,
                        years,
                        QuoteCells.years(sheet.time(row, length.getAsInt())),
                        sheet.small(row, volatility));
            }
        });
    }

    private static void readMatrix(Sheet sheet, Request request, QuoteCells cells) {
        Row header = sheet.header();
        int side = labelColumn(header, sheet.rows().get(0))
                .orElseThrow(() ->
                        sheet.file().refuse("the matrix has no labels down its side", "Give each row its expiry."));
        int[] columns = header.columns(QuoteFile::isAxis).toArray();
        String corner = Headings.name(header.cell(side));
        if (corner.startsWith("strike")) {
            throw new InputException(
                    header.position(), "this matrix has its strikes down the side", "Put them along the top.");
        }
        boolean swaptions = !request.forCaplets()
                || Arrays.stream(columns)
                        .allMatch(column -> Periods.parse(header.cell(column)).isPresent());
        Quote.Instrument instrument = swaptions ? Quote.Instrument.SWAPTION : capsOrCaplets(header, corner);
        boolean transposed = swaptions && TRANSPOSED.matcher(corner).matches();
        Map<Integer, Optional<Double>> along = new HashMap<>();
        Problems problems = new Problems();
        for (int column : columns) {
            Field label = new Field(
                    corner.contains("strike") ? header.cell(side) : "a heading",
                    sheet.small(header, column).node());
            problems.check(() -> along.put(
                    column,
                    swaptions ? Optional.of(QuoteCells.years(label)) : Optional.ofNullable(QuoteCells.strike(label))));
        }
        problems.throwIfAny();
        MarketColumns market = new MarketColumns(sheet, request.schedule());
        sheet.noteUnread(
                sheet.otherColumns(column -> column == side || along.containsKey(column) || market.contains(column)));
        problems.check(() -> market.forEachRow(row -> {
            double down = QuoteCells.years(sheet.time(row, side));
            Arrays.stream(columns)
                    .filter(column -> !row.cell(column).isEmpty())
                    .forEach(column -> problems.check(() -> {
                        Optional<Double> top = Objects.requireNonNull(along.get(column));
                        // The heading is a label here, and a percent sign in it is the strike's.
                        Field cell = new Field(
                                "the quote in column " + (column + 1),
                                sheet.small(row, column).node());
                        cells.add(
                                instrument,
                                transposed ? top.orElseThrow() : down,
                                transposed ? Double.valueOf(down) : top.orElse(null),
                                cell);
                    }));
        }));
        problems.throwIfAny();
        sheet.file()
                .notes()
                .accept("The rows of %s are read as %s."
                        .formatted(
                                sheet.file().fileName(),
                                transposed
                                        ? "swap lengths"
                                        : instrument == Quote.Instrument.CAP ? "cap maturities" : "expiries"));
    }

    private static Quote.Instrument capsOrCaplets(Row header, String corner) {
        if (corner.contains("expir") || corner.contains("caplet")) {
            return Quote.Instrument.CAPLET;
        }
        if (Stream.of("matur", "term", "cap", "tenor").noneMatch(corner::contains)) {
            throw new InputException(
                    header.position(),
                    "it is ambiguous whether the rows are caplets or caps",
                    "Head their column 'Expiry' for caplets, or 'Maturity' for caps.");
        }
        return Quote.Instrument.CAP;
    }
}
