package fmm.trade;

import fmm.market.DailyCurve;
import fmm.market.DatedMarket;
import fmm.product.CapFloor;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The coupons of a contract that are still to be paid, or for a swaption those that it can still be exercised into.
 *
 * @param rights those that have not lapsed
 */
record Coupons(List<Floating> floating, List<AccrualPeriod> fixed, List<Rights.Right> rights) {
    private static final int MISSING_DAYS_NAMED = 5;

    record Floating(AccrualPeriod period, CompoundedRate rate) {}

    /** @throws BookingRefusal if the market lacks something that they need */
    static Coupons of(Contract contract, DatedMarket market) {
        List<Rights.Right> rights = contract.rights().leftOn(market.asOf());
        Predicate<AccrualPeriod> isLeft = contract.type().isRightToSwap()
                ? period -> !rights.isEmpty()
                        && !period.start().isBefore(rights.get(0).start())
                : period -> market.isStillToBePaid(period.payment());
        List<AccrualPeriod> floating =
                contract.floating().stream().filter(isLeft).toList();
        List<AccrualPeriod> fixed = contract.fixed().stream().filter(isLeft).toList();
        if (!floating.isEmpty() || !fixed.isEmpty()) {
            requireCurves(contract, market);
        }
        if (contract.rate().looking() == CapFloor.Looking.FORWARD
                && !floating.isEmpty()
                && floating.get(0).start().isBefore(market.asOf())) {
            throw new BookingRefusal(
                    "looks forward, so its rate from " + floating.get(0).start()
                            + " is a term fixing, which the market does not hold",
                    "Start it with its next period, and value the running one apart.");
        }
        NavigableSet<LocalDate> missing = new TreeSet<>();
        List<Floating> rated = floating.stream()
                .map(period -> new Floating(period, CompoundedRate.of(period, contract.rate(), market, missing)))
                .toList();
        if (!missing.isEmpty()) {
            throw lacking(missing, market);
        }
        return new Coupons(rated, fixed, rights);
    }

    private static void requireCurves(Contract contract, DatedMarket market) {
        LocalDate projected = contract.floating().isEmpty()
                ? market.asOf()
                : market.today().calendar().nextOrSame(contract.end());
        requireReach("curve", market.curve(), projected);
        requireReach(
                market.discountCurve().equals(market.curve()) ? "curve" : "discount curve",
                market.discountCurve(),
                contract.lastPayment());
    }

    private static void requireReach(String name, DailyCurve curve, LocalDate date) {
        if (date.isAfter(curve.end())) {
            throw new BookingRefusal(
                    "runs to %s, but the %s ends on %s".formatted(date, name, curve.end()),
                    "Use a longer curve; it is never extrapolated.");
        }
    }

    private static BookingRefusal lacking(NavigableSet<LocalDate> missing, DatedMarket market) {
        String days = missing.size() > MISSING_DAYS_NAMED
                ? "fixings of %s days from %s to %s".formatted(missing.size(), missing.first(), missing.last())
                : (missing.size() == 1 ? "fixing of " : "fixings of ")
                        + missing.stream().map(LocalDate::toString).collect(Collectors.joining(", "));
        String file = market.fixings().file();
        return new BookingRefusal(
                "needs the %s %s, %s"
                        .formatted(
                                market.index(),
                                days,
                                file == null ? "but the market has no 'fixings'" : "which " + file + " lacks"),
                file == null
                        ? "Add 'fixings: {file: ...}' to the market."
                        : "Add what is missing; a fixing is never filled in. List a day that had none under the market's 'holidays'.");
    }

    boolean isEmpty() {
        return floating.isEmpty() && fixed.isEmpty();
    }
}
