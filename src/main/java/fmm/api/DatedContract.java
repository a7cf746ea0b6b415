package fmm.api;

import fmm.trade.AccrualPeriod;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What is left of a booked trade, by its dates: the coupons that are still to be paid, or for a swaption those that it can
 * still be exercised into. Its side and strike are the {@link Contract}'s.
 */
public final class DatedContract {
    private final fmm.trade.Contract contract;

    /**
     * One coupon's dates, after adjustment.
     *
     * @param start the first day that accrues
     * @param end the day after the last
     * @param payment when it is paid
     * @param accrual the year fraction by its leg's day count
     * @param notional as a share of the trade's
     */
    public record Coupon(LocalDate start, LocalDate end, LocalDate payment, double accrual, double notional) {}

    /**
     * A right to enter the swap.
     *
     * @param decision the day on which the holder chooses
     * @param start from which all coupons are then exchanged
     */
    public record Exercise(LocalDate decision, LocalDate start) {}

    DatedContract(fmm.trade.Contract contract) {
        this.contract = contract;
    }

    /** In order; for a cap or a floor, its caplets. */
    public List<Coupon> floatingCoupons() {
        return coupons(contract.floating());
    }

    /** In order; empty for a cap or a floor. */
    public List<Coupon> fixedCoupons() {
        return coupons(contract.fixed());
    }

    private static List<Coupon> coupons(List<AccrualPeriod> leg) {
        return leg.stream()
                .map(period ->
                        new Coupon(period.start(), period.end(), period.payment(), period.accrual(), period.notional()))
                .toList();
    }

    /** Those that have not lapsed, in order. */
    public List<Exercise> exercises() {
        return contract.rights().dates().stream()
                .map(right -> new Exercise(right.decision(), right.start()))
                .toList();
    }

    /** Added to the compounded rate. */
    public double spread() {
        return contract.rate().spread();
    }

    /** In business days. */
    public int lookback() {
        return contract.rate().lookback();
    }

    /** Whether the lookback moves the days' weights too. */
    public boolean hasObservationShift() {
        return contract.rate().observationShift();
    }

    /** In business days. */
    public int lockout() {
        return contract.rate().lockout();
    }

    /** The fixing that the trade itself states for a day, which overrules the market's; empty if it states none. */
    public OptionalDouble ownFixing(LocalDate date) {
        Double rate = contract.rate().fixings().get(date);
        return rate == null ? OptionalDouble.empty() : OptionalDouble.of(rate);
    }
}
