package fmm.input.table.quote;

import fmm.input.document.Field;
import fmm.input.grammar.Numbers;
import fmm.input.grammar.Periods;
import fmm.input.table.Headings;
import fmm.input.table.Row;
import fmm.input.table.Table;
import fmm.input.table.Unit;
import fmm.quote.Instrument;
import fmm.quote.Strike;
import fmm.scenario.InputException;
import fmm.scenario.Problems;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads quotes that have terms down the side, and swap lengths or strikes along the top. */
final class QuoteMatrix {
    /** A corner that says that the rows are the swaps' lengths. */
    private static final Pattern TRANSPOSED =
            Pattern.compile("(length|swap(?!tion)|underlying).*|(tenor|term|tail|maturity).*(expir|option).*");

    private final Table table;
    private final QuoteCells.Sink cells;
    private final Row header;
    private final int side;
    private final String corner;
    private final int[] columns;
    private final QuoteRows rows;

    QuoteMatrix(Table table, QuoteCells.Sink cells) {
        this.table = table;
        this.cells = cells;
        header = table.header();
        side = labelColumn(header, table.rows().get(0))
                .orElseThrow(() ->
                        table.file().refuse("the matrix has no labels down its side", "Give each row its expiry."));
        corner = Headings.name(header.cell(side));
        columns = header.columns(QuoteMatrix::isAxis).toArray();
        rows = new QuoteRows(table, cells.request);
    }

    private static boolean isAxis(String cell) {
        return StrikeLabels.isAtTheMoney(cell)
                || cell.matches("(?i)atmf?\\s*[+-]\\s*\\d.*")
                || Periods.parse(cell).isPresent()
                || Numbers.parse(cell).isPresent();
    }

    /** In a matrix's header: the corner, which has no label of its own but has one under it. */
    static OptionalInt labelColumn(Row header, Row next) {
        if (header.columns(QuoteMatrix::isAxis).findAny().isEmpty()) {
            return OptionalInt.empty();
        }
        int[] corners = header.columns(cell -> !isAxis(cell))
                .filter(column -> Periods.parseOrYears(next.cell(column)).isPresent())
                .toArray();
        IntStream labelled = Arrays.stream(corners)
                .filter(column -> Periods.parse(next.cell(column)).isPresent());
        return IntStream.concat(labelled, Arrays.stream(corners)).findFirst();
    }

    void read() {
        if (corner.startsWith("strike")) {
            throw new InputException(
                    header.position(), "this matrix has its strikes down the side", "Put them along the top.");
        }
        List<String> labels = Arrays.stream(columns)
                .mapToObj(column -> table.small(header, column).node().toText())
                .toList();
        if (areLengths(labels)) {
            readByLength();
            return;
        }
        OptionalInt other = header.columns(cell -> !isAxis(cell))
                .filter(column -> column != side && holdsPeriods(column))
                .findFirst();
        // The period of a caplet is under a year, or on a tenor that is fitted to caplets up to one.
        if (other.isEmpty()
                || isMaturity()
                || QuoteFile.longest(table, other.getAsInt())
                        < (cells.request.purpose() == QuoteRequest.Purpose.CAPLETS ? 1.01 : 1)) {
            readByStrike(capsOrCaplets(), side, OptionalInt.empty(), labels);
            return;
        }
        String second = Headings.name(header.cell(other.getAsInt()));
        boolean turned = isExpiry(second);
        if (turned == isExpiry(corner)) {
            throw new InputException(
                    header.position(),
                    "it is ambiguous which column has the expiries, and which the swaps' lengths",
                    "Head them 'Expiry' and 'Length'.");
        }
        readByStrike(
                Instrument.SWAPTION, turned ? other.getAsInt() : side, turned ? OptionalInt.of(side) : other, labels);
    }

    private static boolean isExpiry(String heading) {
        return heading.matches(".*(expir|option).*");
    }

    private boolean isMaturity() {
        return corner.matches("cap(?!let).*|maturity|term");
    }

    private boolean holdsPeriods(int column) {
        String first = table.rows().get(0).cell(column);
        return Periods.parse(first).isPresent()
                || (Periods.parseOrYears(first).isPresent()
                        && QuoteFile.LENGTH.contains(Headings.name(header.cell(column))));
    }

    /** Bare numbers are, unless the file or the scenario speaks of strikes. */
    private boolean areLengths(List<String> labels) {
        List<String> others =
                labels.stream().filter(label -> Periods.parse(label).isEmpty()).toList();
        return others.isEmpty()
                || switch (cells.request.purpose()) {
                    case SWAPTIONS_AT_THE_MONEY ->
                        cells.request.strikeUnit() == null
                                && others.stream().allMatch(label -> label.matches("(?!0$)[\\d.,]+"));
                    case CAPLETS -> false;
                    case EVERYTHING ->
                        cells.request.strikeUnit() == null
                                && !isMaturity()
                                && !corner.matches(".*(strike|caplet|offset).*")
                                && others.stream().allMatch(label -> label.matches("[1-9]\\d?"));
                };
    }

    private void readByLength() {
        boolean transposed = TRANSPOSED.matcher(corner).matches();
        StrikeColumns strikes = new StrikeColumns(table, cells, Instrument.SWAPTION);
        Map<Integer, Double> along = headings(QuoteCells::years);
        forEachCell(Instrument.SWAPTION, strikes::contains, row -> {
            double down = QuoteCells.years(table.time(row, side));
            Optional<Strike> struck = strikes.of(row);
            return (column, cell) -> struck.ifPresent(strike -> {
                double top = Objects.requireNonNull(along.get(column));
                cells.add(Instrument.SWAPTION, transposed ? top : down, transposed ? down : top, strike, cell);
            });
        });
        noteRows(transposed ? "swap lengths" : "expiries");
    }

    private void readByStrike(Instrument instrument, int term, OptionalInt length, List<String> labels) {
        QuoteFile.requireNoOffset(cells, "has strikes along the top");
        boolean offsets = StrikeLabels.namesOffsets(header.cell(side))
                || StrikeLabels.areOffsets(labels, cells.request, header.position());
        Map<Integer, Strike> along = headings(label -> StrikeLabels.read(label, offsets, cells.request.strikeUnit()));
        forEachCell(instrument, column -> column == term || length.equals(OptionalInt.of(column)), row -> {
            double down = QuoteCells.years(table.time(row, term));
            double years = length.isPresent() ? QuoteCells.years(table.time(row, length.getAsInt())) : 0;
            return (column, cell) -> {
                Strike strike = Objects.requireNonNull(along.get(column));
                cells.add(
                        instrument,
                        down,
                        years,
                        strike.equals(Strike.offset(0))
                                        && !along.containsValue(Strike.ATM)
                                        && !cell.text().matches("[0.,]+")
                                ? Strike.ATM
                                : strike,
                        cell);
            };
        });
        noteRows((instrument == Instrument.CAP ? "cap maturities" : length.isPresent() ? "swaptions" : "expiries")
                + (offsets
                        ? ", and its columns as offsets from the money"
                        : cells.request.readsEverything() ? ", and its columns as strikes" : ""));
    }

    private <T> Map<Integer, T> headings(Function<Field, T> reader) {
        Map<Integer, T> along = new HashMap<>();
        Problems problems = new Problems();
        for (int column : columns) {
            Field label = new Field(
                    corner.matches(".*(strike|offset).*") ? header.cell(side) : "a heading",
                    table.small(header, column).node());
            problems.check(() -> along.put(column, reader.apply(label)));
        }
        problems.throwIfAny();
        return along;
    }

    /** @param reader gives for each row what takes its cells, by their columns */
    private void forEachCell(
            Instrument instrument, IntPredicate isLabel, Function<Row, BiConsumer<Integer, Field>> reader) {
        table.noteUnread(table.otherColumns(column ->
                column == side || isLabel.test(column) || isAxis(header.cell(column)) || rows.contains(column)));
        QuoteCaptions captions = new QuoteCaptions(table, cells.request);
        rows.holdHeadings(captions);
        captions.columns().accountFor(Arrays.stream(columns));
        IntStream.range(0, header.width())
                .filter(column -> column == side || isLabel.test(column))
                .forEach(captions::corner);
        captions.surroundings(instrument);
        Unit unit = cells.settleUnit(
                table.with(table.titles().and(List.of(header.with(List.of(header.cell(side))))), header, table.rows()),
                "");
        Problems problems = new Problems();
        problems.check(() -> rows.forEach(row -> {
            BiConsumer<Integer, Field> taker = reader.apply(row);
            // The heading is a label here, and a percent sign in it is the strike's.
            Arrays.stream(columns)
                    .filter(column -> !row.cell(column).isEmpty())
                    .forEach(column -> problems.check(() -> taker.accept(
                            column,
                            new Field(
                                    "the quote in column " + (column + 1),
                                    table.small(row, column).node()))));
        }));
        problems.throwIfAny();
        captions.otherColumns(rows.rowsRead(), instrument, unit);
    }

    private void noteRows(String meaning) {
        table.file()
                .note("The rows of %s are read as %s.".formatted(table.file().fileName(), meaning));
    }

    private Instrument capsOrCaplets() {
        Optional<Instrument> headed = corner.matches(".*(expir|caplet).*")
                ? Optional.of(Instrument.CAPLET)
                : Optional.of(Instrument.CAP).filter(cap -> corner.matches(".*(matur|term|cap|tenor).*"));
        return CapsOrCaplets.of(table, cells.request, headed);
    }
}
