package fmm.trade;

import fmm.product.ProductType;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A trade as it is booked, with its schedules built. Its side and strike are those of the trade's product.
 *
 * @param fixed empty for a cap or a floor
 * @param conventions all that bear on it, by scenario key
 */
public record Contract(
        ProductType type,
        boolean soldShort,
        List<AccrualPeriod> floating,
        List<AccrualPeriod> fixed,
        FloatingRate rate,
        Rights rights,
        List<Term> conventions) {
    /** @param stated false if it was left to its default */
    public record Term(String key, String value, boolean stated) {}

    /** One unit, as a fixed leg at a strike of one that has accrued already. */
    public static Contract bond(LocalDate today, LocalDate maturity) {
        return new Contract(
                ProductType.BOND,
                false,
                List.of(),
                List.of(new AccrualPeriod(today, today, maturity, 1, 1)),
                FloatingRate.PLAIN,
                Rights.NONE,
                List.of());
    }

    public LocalDate start() {
        return (floating.isEmpty() ? fixed : floating).get(0).start();
    }

    public LocalDate end() {
        return last().end();
    }

    public LocalDate lastPayment() {
        LocalDate last = last().payment();
        LocalDate fixedLast =
                fixed.isEmpty() ? last : fixed.get(fixed.size() - 1).payment();
        return fixedLast.isAfter(last) ? fixedLast : last;
    }

    private AccrualPeriod last() {
        List<AccrualPeriod> leg = floating.isEmpty() ? fixed : floating;
        return leg.get(leg.size() - 1);
    }

    public Contract withoutPaymentLag() {
        UnaryOperator<AccrualPeriod> onTime = period -> period.paidOn(period.end());
        return type == ProductType.BOND ? this : withLegs(onTime, onTime);
    }

    /** With each coupon changed. Like the next two, it keeps the words of its conventions. */
    public Contract withLegs(UnaryOperator<AccrualPeriod> onFloating, UnaryOperator<AccrualPeriod> onFixed) {
        return new Contract(
                type,
                soldShort,
                floating.stream().map(onFloating).toList(),
                fixed.stream().map(onFixed).toList(),
                rate,
                rights,
                conventions);
    }

    public Contract with(FloatingRate other) {
        return new Contract(type, soldShort, floating, fixed, other, rights, conventions);
    }

    public Contract with(Rights other) {
        return new Contract(type, soldShort, floating, fixed, rate, other, conventions);
    }

    public boolean amortisesWithinFixedPeriods() {
        Set<LocalDate> fixedStarts = fixed.stream().map(AccrualPeriod::start).collect(Collectors.toSet());
        return !fixed.isEmpty()
                && IntStream.range(1, floating.size())
                        .anyMatch(i -> floating.get(i).notional()
                                        != floating.get(i - 1).notional()
                                && !fixedStarts.contains(floating.get(i).start()));
    }
}
