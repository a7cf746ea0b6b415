package fmm.trade;

import com.opengamma.strata.basics.date.DayCount;
import com.opengamma.strata.basics.date.HolidayCalendar;
import fmm.market.DatedMarket;
import fmm.product.CapFloor;
import java.time.LocalDate;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A floating period's rate before the spread, from the fixings so far and today's curve.
 *
 * @param slope how much it rises with the rate over the days that are still open
 * @param openFrom the first day whose fixing it waits for; null if it has them all
 * @param observedUntil the end of the days that it reads, but for a lockout
 */
record CompoundedRate(double value, double slope, @Nullable LocalDate openFrom, LocalDate observedUntil) {
    /**
     * Business day i takes the rate of day {@code min(i, last - lockout) - lookback}, and its own weight or, with an
     * observation shift, that of day {@code i - lookback}.
     *
     * @param missing gains the past days that have no fixing; the result then means nothing
     */
    static CompoundedRate of(AccrualPeriod period, FloatingRate terms, DatedMarket market, Set<LocalDate> missing) {
        HolidayCalendar calendar = market.today().calendar();
        DayCount dayCount = market.index().dayCount();
        LocalDate day = calendar.nextOrSame(period.start());
        LocalDate end = calendar.nextOrSame(period.end());
        if (!day.isBefore(end)) {
            throw new BookingRefusal(
                    "has a period from %s to %s without a business day".formatted(period.start(), period.end()),
                    "Check its dates and 'adjustment'.");
        }
        LocalDate lastFree = calendar.shift(end, -1 - terms.lockout());
        LocalDate observed = calendar.shift(day.isBefore(lastFree) ? day : lastFree, -terms.lookback());
        LocalDate firstWeighed = terms.observationShift() ? calendar.shift(day, -terms.lookback()) : day;
        LocalDate weighed = firstWeighed;
        LocalDate openFrom = null;
        double fixedGrowth = 1;
        double openGrowth = 1;
        double openWeight = 0;
        while (day.isBefore(end)) {
            boolean open = isOpen(observed, terms, market);
            openFrom = open && openFrom == null ? observed : openFrom;
            if (open && weighed.equals(observed) && day.isBefore(lastFree)) {
                // Days that weigh their own rates compound to a ratio of discount factors.
                weighed = calendar.shift(lastFree, -terms.lookback());
                openGrowth *= market.projection(observed) / market.projection(weighed);
                openWeight += dayCount.yearFraction(observed, weighed);
                observed = weighed;
                day = lastFree;
                continue;
            }
            LocalDate nextWeighed = calendar.next(weighed);
            LocalDate nextObserved = calendar.next(observed);
            double weight = dayCount.yearFraction(weighed, nextWeighed);
            if (open) {
                double interest = market.projection(observed) / market.projection(nextObserved) - 1;
                openGrowth *= 1 + interest * weight / dayCount.yearFraction(observed, nextObserved);
                openWeight += weight;
            } else {
                fixedGrowth *= 1 + weight * fixing(observed, market, missing);
            }
            observed = day.isBefore(lastFree) ? nextObserved : observed;
            day = terms.observationShift() ? calendar.next(day) : nextWeighed;
            weighed = nextWeighed;
        }
        double weights = dayCount.yearFraction(firstWeighed, weighed);
        return new CompoundedRate(
                (fixedGrowth * openGrowth - 1) / weights,
                fixedGrowth * openWeight / weights,
                openFrom,
                calendar.shift(end, -terms.lookback()));
    }

    /** A term rate that is set today owes nothing to today's overnight fixing. */
    private static boolean isOpen(LocalDate day, FloatingRate terms, DatedMarket market) {
        return day.isAfter(market.asOf())
                || (day.equals(market.asOf())
                        && (terms.looking() == CapFloor.Looking.FORWARD
                                || !market.fixings().rates().containsKey(day)));
    }

    private static double fixing(LocalDate day, DatedMarket market, Set<LocalDate> missing) {
        Double rate = market.fixings().rates().get(day);
        if (rate == null) {
            missing.add(day);
        }
        return rate == null ? 0 : rate;
    }
}
