package fmm.trade;

import com.opengamma.strata.basics.date.DayCount;
import com.opengamma.strata.basics.date.DayCounts;
import fmm.market.DatedMarket;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;

/**
 * What a swap's holder has earned up to today and not yet been paid, in money.
 *
 * @param running in the periods that have begun and not ended
 * @param unpaid in those that have ended
 */
public record AccruedInterest(double running, double unpaid) {
    private static final List<DayCount> THIRTY_DAY_MONTHS = List.of(DayCounts.THIRTY_360_ISDA, DayCounts.THIRTY_E_360);

    public static AccruedInterest of(Booking booking, Trade trade) {
        LocalDate today = booking.market().asOf();
        double running = 0;
        double unpaid = 0;
        for (CashFlow flow : booking.cashFlows(trade)) {
            AccrualPeriod period = flow.period();
            if (!period.end().isAfter(today)) {
                unpaid += flow.amount();
            } else if (period.start().isBefore(today)) {
                boolean fixed = flow.leg().equals("fixed");
                double rate = fixed ? -trade.strike() : rateSoFar(period, booking);
                running +=
                        trade.side().sign() * trade.notional() * period.notional() * accrualSoFar(period, today) * rate;
            }
        }
        return new AccruedInterest(running, unpaid);
    }

    private static double rateSoFar(AccrualPeriod period, Booking booking) {
        FloatingRate terms = booking.contract().rate();
        FloatingRate unlocked =
                new FloatingRate(terms.lookback(), terms.observationShift(), 0, 0, terms.looking(), terms.fixings());
        DatedMarket market = booking.market();
        if (terms.firstDay(period.start(), market.fixingDays())
                == market.fixingDays().number(market.asOf())) {
            return terms.spread();
        }
        AccrualPeriod past = new AccrualPeriod(period.start(), market.asOf(), period.payment(), 0, 0);
        return CompoundedRate.of(past, unlocked, market, new HashSet<>()).value() + terms.spread();
    }

    /** A coupon keeps its year fraction and not its day count. Any count of actual days is in proportion to them. */
    private static double accrualSoFar(AccrualPeriod period, LocalDate today) {
        double days = (double) ChronoUnit.DAYS.between(period.start(), period.end());
        return THIRTY_DAY_MONTHS.stream()
                .filter(count -> count.yearFraction(period.start(), period.end()) == period.accrual()
                        && period.accrual() != days / 365)
                .map(count -> count.yearFraction(period.start(), today))
                .findFirst()
                .orElse(period.accrual() * (double) ChronoUnit.DAYS.between(period.start(), today) / days);
    }
}
