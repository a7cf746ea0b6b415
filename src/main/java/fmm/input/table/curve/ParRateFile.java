package fmm.input.table.curve;

import fmm.input.caption.Premises;
import fmm.input.caption.Sense;
import fmm.input.caption.Topic;
import fmm.input.document.Field;
import fmm.input.grammar.Numbers;
import fmm.input.grammar.Periods;
import fmm.input.table.Captions;
import fmm.input.table.Distinct;
import fmm.input.table.Headings;
import fmm.input.table.MarketColumns;
import fmm.input.table.SpareColumns;
import fmm.input.table.StatedUnit;
import fmm.input.table.Table;
import fmm.input.table.TableFile;
import fmm.input.table.Unit;
import fmm.market.Calendars;
import fmm.market.DiscountCurve;
import fmm.market.Schedule;
import fmm.numerics.Figures;
import fmm.scenario.InputException;
import fmm.trade.AccrualPeriod;
import fmm.trade.ParCurve;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the rates of an index's standard swaps, by their terms, and bootstraps a curve from them. */
public final class ParRateFile {
    private static final List<String> TERM = List.of("term", "tenor", "maturity", "label", "period", "length");
    private static final List<String> RATE =
            List.of("parrate", "par", "swaprate", "mid", "midrate", "marketrate", "rate", "quote", "value");

    private record Quoted(List<AccrualPeriod> swap, double rate, Field cell) {}

    private ParRateFile() {}

    /**
     * @param discounting null if the curve discounts its swaps itself
     * @param column null to find the rates by their heading
     */
    public static DiscountCurve read(
            TableFile file,
            Schedule schedule,
            CurveRole role,
            @Nullable DiscountCurve discounting,
            @Nullable Field column,
            @Nullable Unit stated) {
        Table table = file.open(found -> found.find(
                        (row, next) -> row.width() > 1
                                && row.names(TERM)
                                && row.cells().stream()
                                        .noneMatch(cell -> Numbers.parse(cell).isPresent()
                                                || Periods.parse(cell).isPresent()),
                        true)
                .orElseThrow(() -> found.refuse(
                        "no row is the header of a list of swap rates",
                        "Give it a column called Term, and one called Rate.")));
        int terms = table.column(TERM).orElseThrow();
        int rates = column != null
                ? table.column(column.text()).orElseThrow(() -> table.lacks(column))
                : table.column(RATE)
                        .orElseThrow(() -> new InputException(
                                table.header().position(),
                                "the headings do not show which column holds the swap rates",
                                "Name it with 'column' beside 'file'."));
        MarketColumns market = new MarketColumns(table, schedule);
        table.noteUnread(table.otherColumns(other -> other == terms || other == rates || market.contains(other)));
        Unit unit = StatedUnit.of(table, table.heading(rates), false, stated);
        Captions captions = captions(table, role, schedule, market, terms, rates);
        ParCurve curve = new ParCurve(schedule, discounting);
        Distinct<LocalDate> distinct = new Distinct<>();
        NavigableMap<LocalDate, Quoted> byPayment = new TreeMap<>();
        market.forEachRow(row -> {
            List<AccrualPeriod> swap = swap(table.time(row, terms), curve, schedule);
            Field cell = table.small(row, rates);
            double rate = Unit.rate(unit, cell, file);
            LocalDate payment = swap.get(swap.size() - 1).payment();
            distinct.put(payment, rate, cell, "the swap that pays last on " + payment);
            byPayment.put(payment, new Quoted(swap, rate, cell));
        });
        SpareColumns.accountFor(
                captions,
                market.rowsRead(),
                captions.premises()
                        .whatever(Topic.TIME_UNIT)
                        .taking(Unit.inHeading(table.heading(rates))
                                .or(() -> Optional.ofNullable(unit))
                                .orElse(Unit.DECIMAL)
                                .sense()),
                column != null);
        captions.conclude();
        for (Quoted quoted : byPayment.values()) {
            if (!curve.add(quoted.swap(), quoted.rate())) {
                throw quoted.cell()
                        .refuseText(
                                "which no discount factor gives, after the shorter swaps",
                                "Check it, the rates before it and 'unit'.");
            }
        }
        CurveFile.requireReach(file, schedule, byPayment.lastKey());
        file.note(
                "The rates under '%s' in %s are taken for swaps from %s that pay yearly, %s late; the nodes are on their last payments."
                        .formatted(
                                table.header().cell(rates),
                                file.fileName(),
                                schedule.spot(),
                                Figures.count(schedule.index().paymentLag(), "business day")));
        return curve.curve();
    }

    private static Captions captions(
            Table table, CurveRole role, Schedule schedule, MarketColumns market, int terms, int rates) {
        Captions captions = new Captions(
                table,
                role.on(schedule)
                        .taking(Sense.PAR_RATES, Sense.ANNUAL, Sense.FIXED_LEG)
                        .counting(schedule.index().dayCount())
                        .whatever(Topic.UNIT));
        market.holdHeadings(captions);
        Premises around = captions.premises().whatever(Topic.TIME_UNIT, Topic.LEG);
        captions.times(IntStream.of(terms))
                .heading(rates, captions.premises())
                .surroundings(
                        Headings.name(table.heading(rates)).matches("par.*|swap.*")
                                ? around.whatever(Topic.CONTENT)
                                : around)
                .conclude();
        return captions;
    }

    /** A bare number could be of weeks, months or years, and a day or two is a deposit from today. */
    private static List<AccrualPeriod> swap(Field term, ParCurve curve, Schedule schedule) {
        Period length = Periods.parse(term.text())
                .filter(label -> label.years() > 0 || label.days() >= 7)
                .flatMap(Periods.Label::onCalendar)
                .orElseThrow(() -> term.refuseText(
                        "which is not the length of a swap",
                        "Write it like 1W, 6M or 10Y, and leave out overnight rates and futures."));
        if (!Calendars.cover(schedule.spot().plus(length).plusMonths(1))) {
            throw term.refuseText("which ends after the holiday calendars do", "Leave it out.");
        }
        return curve.swap(length);
    }
}
