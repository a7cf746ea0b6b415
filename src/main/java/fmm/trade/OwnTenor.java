package fmm.trade;

import fmm.market.DatedMarket;
import fmm.market.FixingDays;
import fmm.market.Schedule;
import fmm.market.Tenor;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses the dates on which the engines see a contract. */
final class OwnTenor {
    /** A lockout that is longer than its period reads a day before it. The rate then keeps next to no variance of its own period. */
    private static final double MOST_LOCKED = 0.999;

    private OwnTenor() {}

    /** With nothing left to chance, it is one day that only leads in. */
    static Tenor of(Contract contract, Coupons coupons, DatedMarket market) {
        LocalDate today = market.asOf();
        List<LocalDate> dates =
                new ArrayList<>(contract.type().isCapOrFloor() ? observed(coupons) : accrued(coupons, today));
        if (dates.size() < 2) {
            dates = new ArrayList<>(List.of(today.plusDays(1)));
        }
        // Deciding ahead changes only when a date is reached, as the values on it are in cash at that date.
        List<Double> times = dates.stream()
                .map(contract.rights()::decisionFor)
                .map(market.today()::time)
                .collect(Collectors.toCollection(ArrayList::new));
        if (dates.size() == 1) {
            times.set(0, market.today().time(dates.get(0)));
        }
        boolean leadIn = times.get(0) > 0;
        if (leadIn) {
            dates.add(0, today);
            times.add(0, 0.0);
        }
        if (IntStream.range(1, times.size()).anyMatch(k -> times.get(k) <= times.get(k - 1))
                || dates.size() > RollRules.MOST_PERIODS + 2) {
            throw new BookingRefusal(
                    "has too many dates, or two that no business day lies between",
                    "Check its frequencies and 'adjustment'.");
        }
        Schedule schedule = market.today().on(dates);
        return new Tenor(
                times,
                schedule.tenor().accruals(),
                schedule,
                new Tenor.Own(
                        dates.stream().map(market.today()::time).toList(),
                        leadIn,
                        contract.type().isCapOrFloor()
                                ? readings(contract.rate(), coupons, dates, market)
                                : List.of()));
    }

    /** The dates of both legs, where a period that has begun runs from today. */
    private static NavigableSet<LocalDate> accrued(Coupons coupons, LocalDate today) {
        return Stream.concat(coupons.floating().stream().map(Coupons.Floating::period), coupons.fixed().stream())
                .flatMap(period -> Stream.of(period.start(), period.end()))
                .map(date -> date.isBefore(today) ? today : date)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** An option on a rate ends with the days that the rate reads, and under a lookback those come early. */
    private static List<LocalDate> observed(Coupons coupons) {
        List<LocalDate> dates = new ArrayList<>();
        for (Coupons.Floating coupon : coupons.floating()) {
            LocalDate openFrom = coupon.rate().openFrom();
            if (openFrom != null) {
                if (dates.isEmpty()) {
                    dates.add(openFrom);
                }
                dates.add(coupon.rate().observedUntil());
            }
        }
        return dates;
    }

    /** By period of a cap's tenor. */
    private static List<Tenor.Observed> readings(
            FloatingRate terms, Coupons coupons, List<LocalDate> dates, DatedMarket market) {
        List<Tenor.Observed> all = new ArrayList<>(Collections.nCopies(dates.size() - 1, Tenor.Observed.WHOLLY));
        FixingDays days = market.fixingDays();
        for (Coupons.Floating coupon : coupons.floating()) {
            if (coupon.rate().openFrom() == null) {
                continue;
            }
            LocalDate end = coupon.rate().observedUntil();
            int period = Collections.binarySearch(dates, end);
            LocalDate start = dates.get(period - 1);
            ToDoubleFunction<LocalDate> shareFrom =
                    day -> (double) ChronoUnit.DAYS.between(day, end) / (double) ChronoUnit.DAYS.between(start, end);
            LocalDate first = days.date(days.number(coupon.period().start()) - terms.lookback());
            int firstLocked = days.number(end) - terms.lockout();
            all.set(
                    period - 1,
                    new Tenor.Observed(
                            first.isAfter(market.asOf()) ? 0 : Math.max(0, shareFrom.applyAsDouble(first) - 1),
                            Math.min(1, shareFrom.applyAsDouble(days.date(firstLocked - 1))),
                            Math.max(0, Math.min(MOST_LOCKED, shareFrom.applyAsDouble(days.date(firstLocked))))));
        }
        return List.copyOf(all);
    }
}
