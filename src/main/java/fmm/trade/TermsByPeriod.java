package fmm.trade;

import fmm.market.DatedMarket;
import fmm.market.Market;
import fmm.market.PeriodTerms;
import fmm.market.Tenor;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * Restates a contract's coupons as payments on its own tenor that are linear in the periods' rates. Each keeps its value
 * today exactly. Lags, the basis to the discount curve and a lookback's effect are taken at today's ratios and spreads.
 */
final class TermsByPeriod {
    private final Contract contract;
    private final DatedMarket dated;
    private final Market plain;
    private final List<LocalDate> dates;

    /** By tenor date. */
    private final double[] discounts;

    private final List<PeriodTerms> terms;
    private final List<PeriodTerms> settled = new ArrayList<>();

    /** The date up to which the floating coupons so far reach. */
    private int reached;

    private TermsByPeriod(Contract contract, DatedMarket dated, Tenor tenor) {
        this.contract = contract;
        this.dated = dated;
        plain = dated.on(tenor);
        dates = Objects.requireNonNull(tenor.schedule()).dates();
        discounts = dates.stream()
                .mapToDouble(date -> dated.projection(date) / dated.projection(dates.get(0)))
                .toArray();
        terms = new ArrayList<>(Collections.nCopies(tenor.periods(), PeriodTerms.NONE));
        reached = tenor.firstRate() - 1;
    }

    static Market of(Contract contract, Coupons coupons, DatedMarket market) {
        TermsByPeriod restated = new TermsByPeriod(contract, market, OwnTenor.of(contract, coupons, market));
        coupons.floating().forEach(coupon -> restated.addFloating(coupon.period(), coupon.rate()));
        coupons.fixed().forEach(restated::addFixed);
        return new Market(restated.plain.tenor(), restated.plain.forwards(), restated.terms, restated.settled);
    }

    private double annuity(AccrualPeriod period) {
        return period.notional() * period.accrual() * dated.discount(period.payment());
    }

    private void addFixed(AccrualPeriod period) {
        PeriodTerms value = new PeriodTerms(0, 0, annuity(period));
        if (period.end().isAfter(dated.asOf())) {
            addValue(Collections.binarySearch(dates, period.end()), value);
        } else {
            settled.add(value);
        }
    }

    /** Growth over several tenor periods that is paid at their end is worth what each one's interest is at its own. */
    private void addFloating(AccrualPeriod period, CompoundedRate rate) {
        boolean isCaplet = contract.type().isCapOrFloor();
        double annuity = annuity(period);
        PeriodTerms value =
                new PeriodTerms(0, annuity * (rate.value() + contract.rate().spread()), isCaplet ? annuity : 0);
        if (isCaplet ? rate.openFrom() == null : !period.end().isAfter(dated.asOf())) {
            settled.add(value);
            return;
        }
        int end = Collections.binarySearch(dates, isCaplet ? rate.observedUntil() : period.end());
        double weight =
                annuity * rate.slope() / (dated.index().accrual(dates.get(reached), dates.get(end)) * discounts[end]);
        for (int k = reached + 1; k <= end; k++) {
            terms.set(k - 1, new PeriodTerms(weight, 0, 0));
        }
        addValue(end, value.plus(-weight, new PeriodTerms(0, discounts[reached] - discounts[end], 0)));
        reached = end;
    }

    private void addValue(int date, PeriodTerms value) {
        terms.set(date - 1, terms.get(date - 1).plus(1 / (plain.tenor().accrual(date) * discounts[date]), value));
    }
}
