package fmm.input.market;

import fmm.input.context.ReadContext;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.document.Suggestions;
import fmm.input.grammar.Dates;
import fmm.input.grammar.Numbers;
import fmm.input.table.curve.CurveRole;
import fmm.market.Calendars;
import fmm.market.DatedMarket;
import fmm.market.Market;
import fmm.market.RateIndex;
import fmm.market.Schedule;
import fmm.market.Tenor;
import fmm.numerics.Figures;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads {@code market}. */
public final class MarketReader {
    private static final String[] BOOKED_KEYS = {
        "as-of",
        "index",
        "curve",
        "discount-curve",
        "fixings",
        "payments-today",
        "holidays",
        "date-order",
        "tenor",
        "forwards"
    };

    private final Fields fields;
    private final ReadContext context;
    private final boolean booked;
    private final Optional<Tenor> tenor;

    public MarketReader(Field field, ReadContext context) {
        this.context = context;
        booked = isForBookedTrades(field);
        if (booked) {
            fields = field.fields("a dated market", BOOKED_KEYS);
        } else {
            fields = isDated(field)
                    ? field.fields(
                            "a dated market", "as-of", "index", "tenor", "curve", "forwards", "date-order", "holidays")
                    : field.fields("the market", "tenor", "forwards", "as-of", "index", "curve");
        }
        fields.optional("date-order", word -> word.choice(Dates.Order.class)).ifPresent(context::setDateOrder);
        tenor = booked
                ? Optional.empty()
                : field.attempt(whole -> isDated(field) ? datedTenor() : TenorReader.undated(fields.required("tenor")));
    }

    private static boolean isDated(Field field) {
        return Stream.of("as-of", "index", "curve")
                .anyMatch(key -> field.peek(key).isPresent());
    }

    /** Whether it has dates and no tenor, so that each trade is priced on its own. */
    public static boolean isForBookedTrades(Field field) {
        return isDated(field)
                && Stream.of("tenor", "forwards")
                        .allMatch(key -> field.peek(key).isEmpty());
    }

    public boolean isForBookedTrades() {
        return booked;
    }

    /** Empty if it was refused, or there is none. */
    public Optional<Tenor> tenor() {
        return tenor;
    }

    private record Today(Schedule schedule, Set<LocalDate> holidays) {}

    private Today today() {
        Supplier<LocalDate> asOf = fields.required("as-of", this::asOf);
        RateIndex index = fields.required("index", MarketReader::index).get();
        Set<LocalDate> holidays = fields.optional("holidays")
                .map(list -> HolidayReader.read(list, index, context))
                .orElse(Set.of());
        return new Today(
                new Schedule(index, Calendars.withHolidays(index.businessDays(), holidays), false, List.of(asOf.get())),
                holidays);
    }

    private Tenor datedTenor() {
        Schedule today = today().schedule();
        Field given = fields.required("tenor");
        Tenor read = TenorReader.dated(given, today, context.dateOrder());
        RateIndex index = today.index();
        context.note("As of %s on %s: calendar %s, modified following, accruals %s, model time Act/365F."
                .formatted(today.asOf(), index, index.calendar(), index.dayCount()));
        if (given.isMapping()
                && today.startsAtMonthEnd()
                && given.peek("end-of-month").isEmpty()) {
            context.note(
                    "The as-of date ends its month, but the tenor keeps its day of the month. 'end-of-month: true' in the tenor rolls on month ends.");
        } else if (!today.startsAtMonthEnd()
                && Objects.requireNonNull(read.schedule()).endOfMonth()) {
            context.note("The tenor's 'end-of-month' changes nothing, as the as-of date does not end its month.");
        }
        return read;
    }

    /** For booked trades. */
    public DatedMarket datedMarket() {
        Today today = today();
        RateIndex index = today.schedule().index();
        context.note(
                "As of %s on %s, with each trade on its own schedule: fixing calendar %s, floating accruals %s, model time Act/365F."
                        .formatted(today.schedule().asOf(), index, index.calendar(), index.dayCount()));
        return DatedMarketReader.read(fields, today.schedule(), today.holidays(), context);
    }

    private LocalDate asOf(Field field) {
        LocalDate date = Dates.read(field, context.dateOrder());
        if (!Calendars.cover(date)) {
            throw field.refuseText(
                    "which the holiday calendars do not cover",
                    "Give a date from %s to %s.".formatted(RateIndex.FIRST_YEAR, RateIndex.LAST_YEAR));
        }
        return date;
    }

    private static RateIndex index(Field field) {
        return RateIndex.called(field.text())
                .orElseThrow(() -> field.refuseText(
                        "which is not known",
                        Suggestions.among(
                                field.text(),
                                Stream.of(RateIndex.values())
                                        .map(RateIndex::name)
                                        .toList())));
    }

    public Market market() {
        Field given =
                fields.optional("as-of").isPresent() || fields.optional("curve").isPresent()
                        ? fields.either("curve", "forwards")
                        : fields.required("forwards");
        if (given.name().equals("curve")) {
            return CurveReader.read(given, CurveRole.PROJECTION, tenor.map(Tenor::schedule), context)
                    .on(tenor.orElseThrow());
        }
        int rates = tenor.map(Tenor::periods).orElseGet(() -> given.oneOrMore().size());
        List<Double> forwards = Numbers.byRate(given, rates, Numbers::rate);
        Market market = new Market(tenor.orElseThrow(InputException::alreadyReported), forwards);
        requireBonds(market, rate -> (given.isList() ? given.items().get(rate - 1) : given).position());
        return market;
    }

    public static void requireBonds(Market market, IntFunction<Position> positionOfRate) {
        for (int rate = 1; rate <= market.tenor().periods(); rate++) {
            if (1 + market.tenor().accrual(rate) * market.forward(rate) <= 0) {
                throw new InputException(
                        positionOfRate.apply(rate),
                        "R%s is %s, which loses more than the principal in one period"
                                .formatted(rate, Figures.percent(market.forward(rate))),
                        "Check its sign and unit.");
            }
        }
    }
}
