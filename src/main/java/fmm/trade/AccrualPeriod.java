package fmm.trade;

import com.opengamma.strata.basics.date.DayCount;
import com.opengamma.strata.basics.schedule.SchedulePeriod;
import java.time.LocalDate;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * One coupon's dates, after adjustment.
 *
 * @param accrual the year fraction by its leg's day count
 * @param notional as a share of the trade's
 */
public record AccrualPeriod(LocalDate start, LocalDate end, LocalDate payment, double accrual, double notional) {
    /** A large book has millions of coupons, and only some thousands of dates. */
    private static final Map<LocalDate, LocalDate> DATES = new ConcurrentHashMap<>();

    public AccrualPeriod {
        start = DATES.computeIfAbsent(start, Function.identity());
        end = DATES.computeIfAbsent(end, Function.identity());
        payment = DATES.computeIfAbsent(payment, Function.identity());
    }

    /** @param payment from the period's end */
    public static AccrualPeriod of(
            SchedulePeriod dates, UnaryOperator<LocalDate> payment, DayCount dayCount, double notional) {
        LocalDate start = dates.getStartDate();
        LocalDate end = dates.getEndDate();
        return new AccrualPeriod(start, end, payment.apply(end), dayCount.yearFraction(start, end), notional);
    }

    public AccrualPeriod paidOn(LocalDate other) {
        return new AccrualPeriod(start, end, other, accrual, notional);
    }
}
