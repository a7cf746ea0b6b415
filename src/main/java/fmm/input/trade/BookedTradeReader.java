package fmm.input.trade;

import com.opengamma.strata.basics.date.BusinessDayConventions;
import com.opengamma.strata.basics.date.DayCount;
import com.opengamma.strata.basics.schedule.Frequency;
import com.opengamma.strata.basics.schedule.SchedulePeriod;
import com.opengamma.strata.basics.schedule.StubConvention;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.document.TradeRemarks;
import fmm.input.grammar.Amount;
import fmm.input.grammar.Dates;
import fmm.input.grammar.DayCountNames;
import fmm.input.grammar.Numbers;
import fmm.input.grammar.Strikes;
import fmm.market.Schedule;
import fmm.numerics.Figures;
import fmm.product.CapFloor;
import fmm.product.ProductType;
import fmm.product.Side;
import fmm.scenario.Environment;
import fmm.scenario.Problems;
import fmm.trade.AccrualPeriod;
import fmm.trade.Booking;
import fmm.trade.Contract;
import fmm.trade.FloatingRate;
import fmm.trade.Rights;
import fmm.trade.RollRules;
import fmm.trade.Trade;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one entry of {@code products} on a market without a tenor. */
final class BookedTradeReader {
    private enum Holding {
        LONG,
        SHORT
    }

    private enum Averaging {
        COMPOUNDED,
        ARITHMETIC
    }

    private static final double WIDEST_BARE_SPREAD = 0.05;
    private static final double WIDEST_SPREAD = 0.1;
    private static final List<String> SCHEDULE_KEYS = List.of(
            "start",
            "length",
            "frequency",
            "payment-lag",
            "stub",
            "end-of-month",
            "adjustment",
            "calendar",
            "lookback",
            "observation-shift",
            "lockout",
            "averaging",
            "spread",
            "notionals");
    private static final String[] ANY_KEYS = Arrays.stream(ProductType.values())
            .flatMap(BookedTradeReader::keys)
            .distinct()
            .toArray(String[]::new);

    private final ProductType type;
    private final Fields fields;
    private final Schedule today;
    private final Conventions conventions;
    private final Dates.@Nullable Order order;
    private final List<Double> notionals;
    private final double notional;

    private BookedTradeReader(
            ProductType type, Fields fields, Conventions conventions, Schedule today, Dates.@Nullable Order order) {
        this.type = type;
        this.fields = fields;
        this.today = today;
        this.order = order;
        this.conventions = conventions;
        notionals = fields.optional("notionals")
                .map(given -> notionals(given, today))
                .orElse(List.of());
        notional = conventions.read(
                "notional",
                given -> Numbers.positive(Amount.plain(given, today)),
                notionals.isEmpty() ? 1.0 : Collections.max(notionals),
                Figures::precise);
        if (!notionals.isEmpty()
                && (notional > 2 * Collections.max(notionals)
                        || notionals.stream().allMatch(amount -> amount == 0 || notional < amount / 2))) {
            throw fields.required("notionals")
                    .refuse(
                            "are far from the 'notional' of " + Figures.precise(notional),
                            "Give them as amounts, and not as factors; or leave 'notional' out.");
        }
    }

    private static Stream<String> keys(ProductType type) {
        Stream<String> own = switch (type) {
            case SWAPTION -> Stream.of("fixed-frequency", "fixed-day-count", "position");
            case BERMUDAN -> Stream.of("fixed-frequency", "fixed-day-count", "position", "notice");
            case CAP, FLOOR -> Stream.of("position");
            case SWAP -> Stream.of("fixed-frequency", "fixed-day-count");
            case BOND -> Stream.of();
        };
        return Stream.of(TradeReader.keys(type), own, SCHEDULE_KEYS.stream().filter(key -> type != ProductType.BOND))
                .flatMap(Function.identity())
                .distinct();
    }

    /**
     * @param problems where the field reports to; the trade has a meaning only if there were none
     * @throws BookingRefusal if the market lacks something that it needs
     */
    static Trade read(
            Field field,
            Problems problems,
            Environment.OwnTenors environment,
            Dates.@Nullable Order order,
            Map<Contract.Term, Contract.Term> seen,
            TradeRemarks remarks) {
        ProductType type = Fields.variant(field, "a product", "type", ANY_KEYS).choice(ProductType.class);
        Fields fields = field.fields("a " + Field.spelling(type), keys(type).toArray(String[]::new));
        BookedTradeReader reader = new BookedTradeReader(
                type,
                fields,
                new Conventions(fields, seen),
                environment.market().today(),
                order);
        Side side = switch (type) {
            case CAP -> Side.PAYER;
            case FLOOR, BOND -> Side.RECEIVER;
            default -> reader.conventions.choice("side", Side.PAYER);
        };
        Supplier<DoubleUnaryOperator> strike =
                type == ProductType.BOND ? () -> atTheMoney -> 1 : fields.required("strike", Strikes::parse);
        Contract contract = type == ProductType.BOND ? reader.bond() : reader.contract(field, problems, remarks);
        return new Booking(contract, environment.market(), environment.template())
                .trade(field.name(), reader.notional, side, strike.get());
    }

    private static List<Double> notionals(Field field, Schedule today) {
        List<Field> items = field.isList()
                ? field.oneOrMore()
                : Stream.of(field.text().split(";", -1)).map(field::withText).toList();
        List<Double> amounts = Field.readAll(items, item -> {
            if (Numbers.hasUnit(item.text())) {
                throw item.refuseText("which is a share, and not an amount", "Give each period's notional in full.");
            }
            return Numbers.notNegative(Amount.plain(item, today));
        });
        if (Collections.max(amounts) == 0) {
            throw field.refuse("are all zero", "Give the amounts.");
        }
        return amounts;
    }

    private static double spread(Field field) {
        Numbers.withPlausibleSize(field, WIDEST_BARE_SPREAD);
        return Numbers.satisfying(
                field, spread -> Math.abs(spread) <= WIDEST_SPREAD, "within 10%; write basis points like 26bp");
    }

    private Contract bond() {
        TradeDates dates =
                new TradeDates(fields, today, today.calendar(), BusinessDayConventions.MODIFIED_FOLLOWING, order);
        return Contract.bond(today.asOf(), dates.fromToday(fields.required("maturity")));
    }

    private Contract contract(Field trade, Problems problems, TradeRemarks remarks) {
        boolean soldShort = type != ProductType.SWAP && conventions.choice("position", Holding.LONG) == Holding.SHORT;
        Frequency frequency = conventions.frequency("frequency", type.isCapOrFloor() ? Frequency.P3M : Frequency.P12M);
        Frequency fixedFrequency =
                type.isCapOrFloor() ? frequency : conventions.frequency("fixed-frequency", frequency);
        DayCount dayCount = today.index().dayCount();
        DayCount fixedDayCount = type.isCapOrFloor()
                ? dayCount
                : conventions.read("fixed-day-count", DayCountNames::read, dayCount, DayCount::getName);
        int paymentLag = conventions.businessDays("payment-lag", today.index().paymentLag());
        StubConvention stub =
                conventions.choice("stub", Conventions.Stub.SHORT_INITIAL).convention();
        boolean endOfMonth = conventions.flag("end-of-month");
        TradeDates dates = new TradeDates(
                fields,
                today,
                conventions.calendar(today),
                conventions.adjustment().convention(),
                order);
        FloatingRate rate = floatingRate();
        int notice = type == ProductType.BERMUDAN
                ? conventions.businessDays("notice", today.index().spotLag())
                : 0;
        LocalDate expiry = type == ProductType.SWAPTION ? dates.fromToday(fields.required("expiry")) : today.asOf();
        LocalDate start = conventions.read("start", dates::fromSpot, dates.spotFrom(expiry), LocalDate::toString);
        problems.throwIfAny();

        TradeDates.End end = dates.end(start, endOfMonth);
        RollRules given = new RollRules(
                start, end.date(), stub, endOfMonth, end.rollDay(), dates.adjustment(), dates.calendar(), paymentLag);
        RollRules rules = fields.optional("stub").isPresent()
                ? given
                : new RegularDates(
                                trade,
                                Stream.of(frequency, fixedFrequency).distinct().toList(),
                                remarks)
                        .of(given, fields.optional("start").isPresent());
        List<SchedulePeriod> floatingDates = rules.periods(frequency);
        List<SchedulePeriod> fixedDates =
                fixedFrequency.equals(frequency) ? floatingDates : rules.periods(fixedFrequency);
        List<AccrualPeriod> floating = rules.leg(floatingDates, dayCount, shares(floatingDates.size()));
        List<AccrualPeriod> fixed = List.of();
        if (!type.isCapOrFloor()) {
            fixed = fixedFrequency.equals(frequency) && fixedDayCount.equals(dayCount)
                    ? floating
                    : rules.leg(fixedDates, fixedDayCount, i -> shareOver(fixedDates.get(i), floating));
        }
        List<Rights.Right> rights = switch (type) {
            case SWAPTION -> List.of(european(expiry, floating.get(0).start()));
            case BERMUDAN ->
                dates.exerciseStarts(fixedDates, floatingDates).stream()
                        .map(day -> new Rights.Right(dates.calendar().shift(day, -notice), day))
                        .toList();
            default -> List.of();
        };
        return new Contract(
                type,
                soldShort,
                floating,
                fixed,
                rate,
                new Rights(rights, notice, dates.calendar()),
                conventions.used());
    }

    private Rights.Right european(LocalDate expiry, LocalDate start) {
        if (expiry.isAfter(start)) {
            throw fields.required("expiry")
                    .refuseText(
                            "which falls on " + expiry + ", after the swap starts on " + start,
                            "Correct one of the two.");
        }
        return new Rights.Right(expiry, start);
    }

    private FloatingRate floatingRate() {
        FloatingRate rate = new FloatingRate(
                conventions.businessDays("lookback", 0),
                conventions.flag("observation-shift"),
                conventions.businessDays("lockout", 0),
                conventions.read(
                        "spread",
                        BookedTradeReader::spread,
                        0.0,
                        spread -> spread == 0 ? "0" : Figures.precise(1e4 * spread) + "bp"),
                type.isCapOrFloor()
                        ? conventions.choice("looking", CapFloor.Looking.BACKWARD)
                        : CapFloor.Looking.BACKWARD);
        if (conventions.choice("averaging", Averaging.COMPOUNDED) == Averaging.ARITHMETIC) {
            throw fields.required("averaging")
                    .refuseText(
                            "but arithmetically averaged legs are not priced",
                            "Their convexity needs the path within each period. Value this trade apart.");
        }
        if (rate.looking() == CapFloor.Looking.FORWARD && rate.lookback() + rate.lockout() > 0) {
            throw fields.required("looking")
                    .refuseText(
                            "but a rate that is set in advance has no lookback or lockout", "Correct one of the two.");
        }
        return rate;
    }

    /** Of the trade's notional, by floating period. */
    private IntToDoubleFunction shares(int periods) {
        if (notionals.isEmpty()) {
            return period -> 1;
        }
        if (notionals.size() != periods) {
            throw fields.required("notionals")
                    .refuse(
                            "has %s, but the floating leg has %s"
                                    .formatted(
                                            Figures.count(notionals.size(), "value"), Figures.count(periods, "period")),
                            "Give one for each period, past ones and any stub included.");
        }
        conventions.add("notionals", notionals.stream().map(Figures::precise).collect(Collectors.joining("; ")), true);
        return period -> notionals.get(period) / notional;
    }

    /** That of the floating period in which a fixed one starts. */
    private double shareOver(SchedulePeriod fixed, List<AccrualPeriod> floating) {
        return floating.stream()
                .filter(period -> period.end().isAfter(fixed.getStartDate()))
                .findFirst()
                .orElseThrow()
                .notional();
    }
}
