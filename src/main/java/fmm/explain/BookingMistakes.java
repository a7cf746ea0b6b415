package fmm.explain;

import com.opengamma.strata.basics.date.DayCount;
import com.opengamma.strata.basics.date.DayCounts;
import com.opengamma.strata.basics.date.HolidayCalendar;
import fmm.market.DatedMarket;
import fmm.numerics.Figures;
import fmm.product.CapFloor;
import fmm.product.Option;
import fmm.product.ProductType;
import fmm.product.Side;
import fmm.trade.AccrualPeriod;
import fmm.trade.Booking;
import fmm.trade.Contract;
import fmm.trade.FloatingRate;
import fmm.trade.Rights;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The ways in which a system may have taken a trade's terms or the market's conventions wrongly. */
final class BookingMistakes {
    private static final List<Integer> USUAL_PAYMENT_LAGS = List.of(0, 1, 2);
    private static final List<Integer> USUAL_LOOKBACKS = List.of(0, 2, 5);
    private static final List<DayCount> USUAL_DAY_COUNTS =
            List.of(DayCounts.ACT_360, DayCounts.ACT_365F, DayCounts.THIRTY_360_ISDA);

    private final SetUp right;
    private final Booking booking;
    private final Contract contract;
    private final DatedMarket market;
    private final Set<Contract> tried = new HashSet<>();
    private final List<Mistake> found = new ArrayList<>();

    private BookingMistakes(SetUp right, Booking booking) {
        this.right = right;
        this.booking = booking;
        contract = booking.contract();
        market = booking.market();
    }

    static List<Mistake> of(SetUp right) {
        List<Mistake> all = new ArrayList<>();
        if (right.trade().product() instanceof Option option) {
            Side other = option.side() == Side.PAYER ? Side.RECEIVER : Side.PAYER;
            all.add(new Mistake(
                    Cause.SIDE,
                    option instanceof CapFloor ? "cap and floor swapped" : "payer and receiver swapped",
                    () -> right.with(option.with(other, option.strike()))));
        }
        if (right.booking() != null && right.trade().type() != ProductType.BOND) {
            all.addAll(new BookingMistakes(right, right.booking()).all());
        } else if (right.trade().product() instanceof CapFloor cap) {
            all.add(new Mistake(
                    Cause.LOOKING,
                    looking(otherThan(cap.looking())),
                    () -> right.with(
                            new CapFloor(cap.side(), cap.start(), cap.end(), cap.strike(), otherThan(cap.looking())))));
        }
        return all;
    }

    private static CapFloor.Looking otherThan(CapFloor.Looking looking) {
        return looking == CapFloor.Looking.FORWARD ? CapFloor.Looking.BACKWARD : CapFloor.Looking.FORWARD;
    }

    private static String looking(CapFloor.Looking looking) {
        return "a " + looking.name().toLowerCase(Locale.ROOT) + "-looking rate";
    }

    private List<Mistake> all() {
        legs();
        rate();
        if (contract.type().isRightToSwap()) {
            notice();
        }
        if (Stream.concat(contract.floating().stream(), contract.fixed().stream())
                .anyMatch(coupon -> coupon.payment().equals(market.asOf()))) {
            boolean included = !market.includesPaymentsToday();
            add(
                    Cause.PAYMENTS_TODAY,
                    "today's payments " + (included ? "included" : "excluded"),
                    market.with(market.discountCurve(), included));
        }
        if (!market.discountCurve().equals(market.curve())) {
            add(
                    Cause.DISCOUNT_CURVE,
                    "the index's curve for discounting",
                    market.with(market.curve(), market.includesPaymentsToday()));
        }
        return found;
    }

    private void legs() {
        HolidayCalendar calendar = contract.type().isRightToSwap()
                ? contract.rights().calendar()
                : market.today().calendar();
        for (int lag : USUAL_PAYMENT_LAGS) {
            UnaryOperator<AccrualPeriod> paid = period -> period.paidOn(calendar.shift(period.end(), lag));
            add(Cause.PAYMENT_LAG, days("payment lag", lag), contract.withLegs(paid, paid));
        }
        for (DayCount dayCount : USUAL_DAY_COUNTS) {
            UnaryOperator<AccrualPeriod> counted = period -> new AccrualPeriod(
                    period.start(),
                    period.end(),
                    period.payment(),
                    dayCount.yearFraction(period.start(), period.end()),
                    period.notional());
            add(Cause.DAY_COUNT, dayCount + " on the fixed leg", contract.withLegs(UnaryOperator.identity(), counted));
            if (!dayCount.equals(DayCounts.THIRTY_360_ISDA)) {
                add(
                        Cause.DAY_COUNT,
                        dayCount + " on the floating leg",
                        contract.withLegs(counted, UnaryOperator.identity()));
                add(Cause.DAY_COUNT, dayCount + " on both legs", contract.withLegs(counted, counted));
            }
        }
        double first = contract.floating().get(0).notional();
        UnaryOperator<AccrualPeriod> flat =
                period -> new AccrualPeriod(period.start(), period.end(), period.payment(), period.accrual(), first);
        add(Cause.NOTIONALS, "the first notional throughout", contract.withLegs(flat, flat));
    }

    private void rate() {
        FloatingRate rate = contract.rate();
        if (rate.looking() == CapFloor.Looking.BACKWARD) {
            for (int lookback : USUAL_LOOKBACKS) {
                if (lookback != rate.lookback()) {
                    add(
                            Cause.LOOKBACK,
                            days("lookback", lookback),
                            contract.with(rate.lookingBack(lookback, rate.observationShift())));
                }
            }
        }
        if (rate.lookback() > 0) {
            add(
                    Cause.LOOKBACK,
                    (rate.observationShift() ? "no" : "an") + " observation shift",
                    contract.with(rate.lookingBack(rate.lookback(), !rate.observationShift())));
        }
        add(
                Cause.LOCKOUT,
                "no lockout",
                contract.with(new FloatingRate(
                        rate.lookback(), rate.observationShift(), 0, rate.spread(), rate.looking(), rate.fixings())));
        add(
                Cause.SPREAD,
                "no spread",
                contract.with(new FloatingRate(
                        rate.lookback(), rate.observationShift(), rate.lockout(), 0, rate.looking(), rate.fixings())));
        if (contract.type().isCapOrFloor()) {
            CapFloor.Looking other = otherThan(rate.looking());
            add(
                    Cause.LOOKING,
                    looking(other),
                    contract.with(new FloatingRate(0, false, 0, rate.spread(), other, rate.fixings())));
        }
    }

    private void notice() {
        Rights rights = contract.rights();
        for (int days : new TreeSet<>(List.of(0, market.index().spotLag()))) {
            List<Rights.Right> moved = rights.dates().stream()
                    .map(right -> new Rights.Right(rights.calendar().shift(right.start(), -days), right.start()))
                    .toList();
            if (!moved.equals(rights.dates())) {
                add(
                        Cause.NOTICE,
                        days("notice", days),
                        contract.with(new Rights(
                                moved, contract.type() == ProductType.BERMUDAN ? days : 0, rights.calendar())));
            }
        }
    }

    private static String days(String what, int count) {
        return count == 0 ? "no " + what : "a " + what + " of " + Figures.count(count, "day");
    }

    /** Unless it comes to the same as the right terms, or as an earlier mistake. */
    private void add(Cause cause, String detail, Contract other) {
        if (!other.equals(contract) && tried.add(other)) {
            found.add(new Mistake(cause, detail, () -> right.with(new Booking(other, market, booking.template()))));
        }
    }

    private void add(Cause cause, String detail, DatedMarket other) {
        found.add(new Mistake(cause, detail, () -> right.with(booking.with(other))));
    }
}
