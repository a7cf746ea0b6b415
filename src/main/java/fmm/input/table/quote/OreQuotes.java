package fmm.input.table.quote;

import fmm.input.document.Field;
import fmm.input.grammar.Dates;
import fmm.input.grammar.Numbers;
import fmm.input.table.Row;
import fmm.input.table.Table;
import fmm.market.Schedule;
import fmm.numerics.Figures;
import fmm.quote.Instrument;
import fmm.quote.Strike;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import fmm.scenario.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the volatilities among rows of date, key and value, as the Open Source Risk Engine keeps its market data. It takes
 * one surface of swaptions and one of caps, and no other row can get the file refused.
 */
final class OreQuotes {
    private static final Pattern SWAPTION =
            Pattern.compile("(?<term>[^/]+)/(?<length>[^/]+)/(?:ATM|SMILE/(?<smile>.+?))(?:/[PR])?");
    private static final Pattern CAP = Pattern.compile(
            "(?<term>[^/]+)/(?<period>[^/]+)/(?<atm>[01])/(?<relative>[01])/(?<strike>[^/]+)(?:/[CF])?");
    private static final Pattern DAMAGED = Pattern.compile("(?i)(?<![A-Z_])(SWAPTION|CAPFLOOR|CAPLET)/");
    private static final Pattern NEARLY_A_VOLATILITY =
            Pattern.compile("(?i)(?![^/]*INFLATION)[^/]*(SWAPTION|CAPFLOOR|CAPLET)[^/]*/(?!PRICE/|PREMIUM/).*");
    private static final String NO_TAG = "none";

    private final Table table;
    private final QuoteRequest request;
    private final QuoteCells.Sink cells;
    private final Set<String> passedOver = new TreeSet<>();

    OreQuotes(Table table, QuoteCells.Sink cells) {
        this.table = table;
        request = cells.request;
        this.cells = cells;
    }

    void read() {
        List<OreRow> found = new ArrayList<>();
        List<Row> rows = Stream.concat(table.titles().rows().stream(), table.rows().stream())
                .filter(row -> !row.isComment())
                .toList();
        new QuoteCaptions(
                        table.with(
                                table.titles()
                                        .and(table.rows().stream()
                                                .filter(row -> !row.isComment()
                                                        && OreRow.keyColumn(row).isEmpty())
                                                .toList()),
                                table.header(),
                                table.rows()),
                        request)
                .surroundings(null);
        Problems problems = new Problems();
        rows.forEach(row -> problems.check(() -> ofThisMarket(row).ifPresent(found::add)));
        problems.throwIfAny();
        List<OreRow> caps = request.readsCaps() ? overnightIfAny(surface(found, false)) : List.of();
        // Caplets are fitted to one-period swaptions only where there are no caps.
        List<OreRow> swaptions =
                request.purpose() == QuoteRequest.Purpose.CAPLETS && !caps.isEmpty() ? List.of() : surface(found, true);
        for (List<OreRow> surface : List.of(swaptions, caps)) {
            surface.stream().findFirst().ifPresent(first -> describe(first, surface.size(), found, problems));
            surface.forEach(row -> problems.check(() -> add(row)));
        }
        problems.throwIfAny();
        if (cells.isEmpty()) {
            throw table.file()
                    .name()
                    .refuse(
                            "is %s, which holds no %s volatilities%s for this market%s"
                                    .formatted(
                                            table.file().fileName(),
                                            kind(),
                                            request.readsCaps() ? "" : " of at-the-money swaptions",
                                            passedOver.isEmpty()
                                                    ? ""
                                                    : ", only some " + String.join(" and ", passedOver)),
                            passedOver.contains("of the kind SLNVOL")
                                    ? "Shifted Black volatilities need their 'shift' beside 'file'."
                                    : "Check 'holds', 'as-of', 'index' and 'tag'.");
        }
        long skipped = rows.size() - (long) swaptions.size() - caps.size();
        if (skipped > 0) {
            note("Passed over in %s, as holding no volatility of those surfaces: %s.", Figures.count(skipped, "row"));
        }
    }

    private void note(String sentence, String about) {
        table.file().note(sentence.formatted(table.file().fileName(), about));
    }

    private String kind() {
        if (request.convention().normal()) {
            return "NVOL";
        }
        return request.convention().shift() == 0 ? "LNVOL" : "SLNVOL";
    }

    private Optional<OreRow> ofThisMarket(Row row) {
        if (OreRow.keyColumn(row).isEmpty() && row.cells().stream().anyMatch(DAMAGED.asPredicate())) {
            throw new InputException(
                    row.position(), "this row has no key like the others'", "Write it as date, key, value.");
        }
        Optional<OreRow> found = OreRow.of(row);
        OreRow.keyColumn(row).stream()
                .mapToObj(row::cell)
                .filter(key ->
                        found.isEmpty() && NEARLY_A_VOLATILITY.matcher(key).matches())
                .forEach(key -> table.file()
                        .log()
                        .warn(
                                row.position(),
                                "the key '" + Figures.shortened(key, 80)
                                        + "' is like a volatility's, but is not known and was passed over",
                                "Correct it, or remove the row."));
        return found.filter(this::isForThisMarket);
    }

    private boolean isForThisMarket(OreRow found) {
        Schedule schedule = request.schedule();
        String other = "";
        if (!found.kind().equals(kind()) && !(found.isShift() && kind().equals("SLNVOL"))) {
            other = "of the kind " + found.kind();
        } else if (schedule != null && !found.currency().equals(schedule.index().currency())) {
            other = "in " + found.currency();
        } else if (schedule != null) {
            other = dateColumn(found.row()).stream()
                    .mapToObj(column -> table.date(found.row(), column))
                    .filter(date -> !date.equals(schedule.asOf()))
                    .map(date -> "as of " + date)
                    .findFirst()
                    .orElse("");
        }
        if (!other.isEmpty()) {
            passedOver.add(other);
        }
        return other.isEmpty();
    }

    private static OptionalInt dateColumn(Row row) {
        return row.columns(Dates::looksLikeOne).findFirst();
    }

    /** The one that the scenario names, or else the index's, or else the one without a tag. */
    private List<OreRow> surface(List<OreRow> found, boolean swaptions) {
        List<OreRow> all = found.stream()
                .filter(row -> row.isSwaption() == swaptions && !row.isShift())
                .toList();
        String stated = request.tag();
        Schedule schedule = request.schedule();
        List<Predicate<String>> preferences = stated != null
                ? List.of(tag -> tag.equalsIgnoreCase(stated.equalsIgnoreCase(NO_TAG) ? "" : stated))
                : schedule == null ? List.of(tag -> true) : List.of(schedule.index()::isCalled, String::isEmpty);
        List<OreRow> chosen = preferences.stream()
                .map(fits -> all.stream().filter(row -> fits.test(row.tag())).toList())
                .filter(rows -> !rows.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (chosen.isEmpty()) {
            all.forEach(row -> passedOver.add(row.tag().isEmpty() ? "without a tag" : "on " + row.tag()));
        }
        List<String> surfaces = chosen.stream().map(OreRow::surface).distinct().toList();
        if (surfaces.size() > 1) {
            throw table.file()
                    .name()
                    .refuse(
                            "holds several surfaces of " + (swaptions ? "swaptions: " : "caps: ")
                                    + String.join("; ", surfaces),
                            "Choose one with 'tag' beside 'file', or 'tag: none' for the one without. The market's 'index' chooses the currency.");
        }
        return chosen;
    }

    private List<OreRow> overnightIfAny(List<OreRow> caps) {
        return caps.stream().anyMatch(OreRow::isOvernightCap)
                ? caps.stream()
                        .filter(row ->
                                row.isOvernightCap() || !CAP.matcher(row.rest()).matches())
                        .toList()
                : caps;
    }

    /** Notes which surface was taken, and holds its shifts to the scenario's. */
    private void describe(OreRow first, int count, List<OreRow> found, Problems problems) {
        double shift = request.convention().shift();
        note(
                "From %s are read: %s.",
                Figures.count(count, "row") + " of "
                        + (first.isSwaption()
                                ? "swaptions"
                                : instrument(first) == Instrument.CAP ? "whole caps" : "single caplets")
                        + " in " + first.surface() + (shift == 0 ? "" : ", with a shift of " + Figures.percent(shift)));
        List<OreRow> shifts = found.stream()
                .filter(row -> row.isShift()
                        && row.isSwaption() == first.isSwaption()
                        && row.currency().equals(first.currency()))
                .toList();
        String tag = shifts.stream().anyMatch(row -> row.tag().equals(first.tag())) ? first.tag() : "";
        shifts.stream()
                .filter(row -> row.tag().equals(tag))
                .forEach(row -> problems.check(() -> {
                    Field value = value(row);
                    if (Numbers.any(value) != shift) {
                        throw value.refuseText(
                                "a shift that is not the scenario's " + Figures.percent(shift),
                                "Correct 'shift'; all quotes must share one.");
                    }
                }));
    }

    private Instrument instrument(OreRow cap) {
        boolean caplets = request.options() == null
                ? cap.instrument().equals("CAPLET")
                : request.options() == QuoteRequest.Options.CAPLETS;
        return caplets ? Instrument.CAPLET : Instrument.CAP;
    }

    private Field key(OreRow found) {
        return new Field("the key", table.text(found.row(), found.column()).node());
    }

    private Field value(OreRow found) {
        Row row = found.row();
        OptionalInt date = dateColumn(row);
        int[] numbers = row.columns(cell -> Numbers.parse(cell).isPresent())
                .filter(other -> !date.equals(OptionalInt.of(other)))
                .toArray();
        if (numbers.length > 1
                || (date.isEmpty() && row.width() > 2)
                || row.columns(cell -> !cell.isEmpty()).count() > 3) {
            throw key(found)
                    .refuse(
                            "is not in a row of date, key and value",
                            "Check the date, and put quotation marks around a number with a comma.");
        }
        return new Field(
                "the quote",
                table.small(row, numbers.length == 1 ? numbers[0] : found.column() + 1)
                        .node());
    }

    private void add(OreRow found) {
        Field key = key(found);
        Matcher rest = (found.isSwaption() ? SWAPTION : CAP).matcher(found.rest());
        if (!rest.matches()) {
            throw key.refuseText(
                    "which cannot be read",
                    "End it in expiry/length/ATM for a swaption, or in term/index tenor/0/0/strike for a cap.");
        }
        if (found.isSwaption()) {
            String smile = rest.group("smile");
            if (smile == null || request.readsEverything()) {
                cells.add(
                        Instrument.SWAPTION,
                        QuoteCells.years(key.withText(rest.group("term"))),
                        QuoteCells.years(key.withText(rest.group("length"))),
                        smile == null ? Strike.ATM : Strike.offset(Numbers.rate(key.withText(smile))),
                        value(found));
            }
            return;
        }
        if (!found.isOvernightCap()) {
            if (request.options() == null) {
                table.file()
                        .log()
                        .warn(
                                Position.of(found.row().position().file()),
                                "its caps are on a " + rest.group("period")
                                        + " rate, and are taken for caps on the overnight one",
                                "If that is meant, set 'instrument' beside 'file'.");
            }
            note("The caps in %s are on a %s rate, and are taken for caps on the overnight one.", rest.group("period"));
        }
        DoubleFunction<Strike> struck = rest.group("relative").equals("0") ? Strike::absolute : Strike::offset;
        cells.add(
                instrument(found),
                QuoteCells.years(key.withText(rest.group("term"))),
                0,
                rest.group("atm").equals("1")
                        ? Strike.ATM
                        : struck.apply(Numbers.rate(key.withText(rest.group("strike")))),
                value(found));
    }
}
