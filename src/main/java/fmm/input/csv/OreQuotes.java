package fmm.input.csv;

import fmm.input.document.Field;
import fmm.input.grammar.Dates;
import fmm.input.grammar.Numbers;
import fmm.market.Schedule;
import fmm.quote.Instrument;
import fmm.quote.Strike;
import fmm.scenario.InputException;
import java.time.LocalDate;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the volatilities among rows of date, key and value, as the Open Source Risk Engine keeps its market data. */
final class OreQuotes {
    private static final Pattern KEY = Pattern.compile("[A-Z_]{2,40}/[A-Z_]{2,40}/[^/]+/.+", Pattern.CASE_INSENSITIVE);

    private static final Pattern VOLATILITY = Pattern.compile(
            "(?<instrument>SWAPTION|CAPFLOOR|CAPLET)/(?:RATE_)?(?<kind>NVOL|LNVOL|SLNVOL|SHIFT)/(?<currency>[A-Z]{3})/(?:(?<index>[^/\\d][^/]*)/)?(?<rest>.*)");
    private static final Pattern SWAPTION =
            Pattern.compile("(?<term>[^/]+)/(?<length>[^/]+)/(?:ATM|SMILE/(?<smile>.+?))(?:/[PR])?");
    private static final Pattern CAP = Pattern.compile(
            "(?<term>[^/]+)/(?<period>[^/]+)/(?<atm>[01])/(?<relative>[01])/(?<strike>[^/]+)(?:/[CF])?");

    private final Sheet sheet;
    private final QuoteRequest request;
    private final QuoteCells.Sink cells;
    private final boolean hasOvernightCaps;
    private final Set<String> passedOver = new TreeSet<>();

    OreQuotes(Sheet sheet, QuoteCells.Sink cells) {
        this.sheet = sheet;
        request = cells.request;
        this.cells = cells;
        hasOvernightCaps = sheet.rows().stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(overnightCap(request.schedule()).asMatchPredicate());
    }

    private static Pattern overnightCap(@Nullable Schedule schedule) {
        return Pattern.compile("(?i)CAP\\w+/RATE_\\w+/"
                + (schedule == null ? "" : schedule.index().currency()) + ".*/1D/[01]/[01]/.*");
    }

    static OptionalInt keyColumn(Row row) {
        return row.width() < 2
                ? OptionalInt.empty()
                : row.columns(cell -> KEY.matcher(cell).matches() && !cell.matches(".*[,;\\s].*"))
                        .findFirst();
    }

    void read() {
        sheet.forEachRow(this::read);
        if (cells.isEmpty()) {
            throw sheet.file()
                    .name()
                    .refuse(
                            "is " + sheet.file().fileName()
                                    + ", which holds no %s volatilities for this market%s"
                                            .formatted(
                                                    kind(),
                                                    passedOver.isEmpty()
                                                            ? ""
                                                            : ", only some " + String.join(" and ", passedOver)),
                            passedOver.contains("of the kind SLNVOL")
                                    ? "Shifted Black volatilities need their 'shift' beside 'file'."
                                    : "Check 'holds', 'as-of' and 'index'.");
        }
    }

    private String kind() {
        if (request.convention().normal()) {
            return "NVOL";
        }
        return request.convention().shift() == 0 ? "LNVOL" : "SLNVOL";
    }

    private void read(Row row) {
        if (row.cell(0).startsWith("#")) {
            return;
        }
        int column = keyColumn(row)
                .orElseThrow(() -> new InputException(
                        row.position(), "this row has no key like the others'", "Write it as date, key, value."));
        Field key = new Field("the key", sheet.text(row, column).node());
        Matcher parts = VOLATILITY.matcher(key.text().toUpperCase(Locale.ROOT));
        if (!parts.matches()) {
            return;
        }
        OptionalInt date = row.columns(Dates::looksLikeOne).findFirst();
        if (!isForThisMarket(parts, date.isPresent() ? sheet.date(row, date.getAsInt()) : null)) {
            return;
        }
        int[] numbers = row.columns(cell -> Numbers.parse(cell).isPresent())
                .filter(other -> !date.equals(OptionalInt.of(other)))
                .toArray();
        if (numbers.length > 1 || (date.isEmpty() && row.width() > 2)) {
            throw key.refuse(
                    "is not in a row of date, key and value",
                    "Check the date, and put quotation marks around a number with a comma.");
        }
        Field value = new Field(
                "the quote",
                sheet.small(row, numbers.length == 1 ? numbers[0] : column + 1).node());
        add(parts, key, value);
    }

    private boolean isForThisMarket(Matcher parts, @Nullable LocalDate date) {
        Schedule schedule = request.schedule();
        String index = parts.group("index");
        String other = "";
        if (!parts.group("kind").equals(kind()) && !(parts.group("kind").equals("SHIFT") && kind().equals("SLNVOL"))) {
            other = "of the kind " + parts.group("kind");
        } else if (schedule != null && date != null && !date.equals(schedule.asOf())) {
            other = "as of " + date;
        } else if (schedule != null
                && !parts.group("currency").equals(schedule.index().currency())) {
            other = "in " + parts.group("currency");
        } else if (schedule != null && index != null && !schedule.index().isCalled(index)) {
            other = "on " + index;
        }
        if (!other.isEmpty()) {
            passedOver.add(other);
        }
        return other.isEmpty();
    }

    private void add(Matcher parts, Field key, Field value) {
        boolean isSwaption = parts.group("instrument").equals("SWAPTION");
        if (parts.group("kind").equals("SHIFT")) {
            if ((isSwaption ? request.purpose() != QuoteRequest.Purpose.CAPLETS : request.readsCaps())
                    && Numbers.any(value) != request.convention().shift()) {
                throw value.refuseText(
                        "a shift that is not the scenario's", "Correct 'shift'; all quotes must share one.");
            }
            return;
        }
        Matcher rest = (isSwaption ? SWAPTION : CAP).matcher(parts.group("rest"));
        if (!rest.matches()) {
            throw key.refuseText(
                    "which cannot be read",
                    "End it in expiry/length/ATM for a swaption, or in term/index tenor/0/0/strike for a cap.");
        }
        double term = QuoteCells.years(key.withText(rest.group("term")));
        if (isSwaption) {
            String smile = rest.group("smile");
            if (smile == null || request.readsEverything()) {
                cells.add(
                        Instrument.SWAPTION,
                        term,
                        QuoteCells.years(key.withText(rest.group("length"))),
                        smile == null ? Strike.ATM : Strike.offset(Numbers.rate(key.withText(smile))),
                        value);
            }
            return;
        }
        if (!rest.group("period").equals("1D")) {
            if (hasOvernightCaps || !request.readsCaps()) {
                return;
            }
            sheet.file()
                    .notes()
                    .accept("The caps in %s are on a %s rate, and are taken for caps on the overnight one."
                            .formatted(sheet.file().fileName(), rest.group("period")));
        }
        Instrument instrument = parts.group("instrument").equals("CAPLET") ? Instrument.CAPLET : Instrument.CAP;
        if (rest.group("atm").equals("1")) {
            cells.add(instrument, term, 0, Strike.ATM, value);
        } else if (rest.group("relative").equals("0") || request.readsCaps()) {
            double strike = Numbers.rate(key.withText(rest.group("strike")));
            cells.add(
                    instrument,
                    term,
                    0,
                    rest.group("relative").equals("0") ? Strike.absolute(strike) : Strike.offset(strike),
                    value);
        }
    }
}
