package fmm.trade;

import fmm.market.DatedMarket;
import fmm.market.FixingDays;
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
     * observation shift, that of day {@code i - lookback}. Own weights stop at the period's bounds, and days that lead
     * up to its first business day belong to the one before.
     *
     * @param missing gains the past days that have no fixing; the result then means nothing
     */
    static CompoundedRate of(AccrualPeriod period, FloatingRate terms, DatedMarket market, Set<LocalDate> missing) {
        FixingDays days = market.fixingDays();
        boolean wholeDays = terms.spansWholeDays();
        LocalDate earliest = wholeDays ? LocalDate.MIN : period.start();
        LocalDate latest = wholeDays ? LocalDate.MAX : period.end();
        int start = terms.firstDay(period.start(), days);
        int firstWhole = days.number(period.start());
        int end = days.number(period.end());
        if (start >= end) {
            throw new BookingRefusal(
                    "has a period from %s to %s without a business day".formatted(period.start(), period.end()),
                    "Check its dates and 'adjustment'.");
        }
        int lastFree = end - 1 - terms.lockout();
        int shift = terms.observationShift() ? terms.lookback() : 0;
        int firstOpen = firstOpenDay(terms, market);
        double fixedGrowth = 1;
        double openGrowth = 1;
        double openWeight = 0;
        int day = start;
        while (day < end) {
            int read = Math.min(day, lastFree) - terms.lookback();
            // Open days that weigh their own rates compound to a ratio of discount factors, and go in one step.
            int count = read >= firstOpen && shift == terms.lookback() && day >= firstWhole
                    ? Math.max(1, lastFree - day)
                    : 1;
            double weight = days.accrual(day - shift, day - shift + count, earliest, latest);
            if (read >= firstOpen) {
                openGrowth *= 1 + (market.growth(read, read + count) - 1) * weight / days.accrual(read, read + count);
                openWeight += weight;
            } else {
                fixedGrowth *= 1 + weight * fixing(days.date(read), terms, market, missing);
            }
            day += count;
        }
        double weights = days.accrual(start - shift, end - shift, earliest, latest);
        return new CompoundedRate(
                (fixedGrowth * openGrowth - 1) / weights,
                fixedGrowth * openWeight / weights,
                openWeight == 0 ? null : days.date(Math.max(firstOpen, Math.min(start, lastFree) - terms.lookback())),
                days.date(end - terms.lookback()));
    }

    /** A term rate that is set today owes nothing to today's overnight fixing. */
    private static int firstOpenDay(FloatingRate terms, DatedMarket market) {
        boolean fixedToday =
                terms.looking() == CapFloor.Looking.BACKWARD && terms.fixing(market.asOf(), market.fixings()) != null;
        return market.fixingDays().number(fixedToday ? market.asOf().plusDays(1) : market.asOf());
    }

    private static double fixing(LocalDate day, FloatingRate terms, DatedMarket market, Set<LocalDate> missing) {
        Double rate = terms.fixing(day, market.fixings());
        if (rate == null) {
            missing.add(day);
        }
        return rate == null ? 0 : rate;
    }
}
