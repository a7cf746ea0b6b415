package fmm.report;

import fmm.market.Schedule;
import fmm.market.Tenor;
import fmm.model.Model;
import fmm.model.Volatility;
import fmm.scenario.Environment;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One rate of a shared tenor in {@code results.json}.
 *
 * @param volatility null unless it is constant
 */
record RateEntry(
        @Nullable String date,
        double time,
        double accrual,
        double forward,
        double discount,
        @Nullable Double volatility) {
    static List<RateEntry> of(Environment.SharedTenor shared) {
        Model model = shared.model();
        Tenor tenor = model.tenor();
        Schedule schedule = tenor.schedule();
        return IntStream.rangeClosed(1, tenor.periods())
                .mapToObj(k -> new RateEntry(
                        schedule == null ? null : schedule.dates().get(k).toString(),
                        tenor.time(k),
                        tenor.accrual(k),
                        model.market().forward(k),
                        model.market().discount(k),
                        model.volatility() instanceof Volatility.Constant constant
                                        && !model.dynamics().isHullWhite()
                                        && !shared.fitsEachTrade()
                                ? constant.values().get(k - 1)
                                : null))
                .toList();
    }
}
