package fmm.trade;

import java.time.LocalDate;

/**
 * One coupon's dates, after adjustment.
 *
 * @param accrual the year fraction by its leg's day count
 * @param notional as a share of the trade's
 */
public record AccrualPeriod(LocalDate start, LocalDate end, LocalDate payment, double accrual, double notional) {
    public AccrualPeriod paidOn(LocalDate other) {
        return new AccrualPeriod(start, end, other, accrual, notional);
    }
}
