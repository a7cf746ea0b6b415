package fmm.engine.pde.unrotated;

import fmm.engine.pde.claim.Claim;
import fmm.engine.pde.principal.LiveRates;
import fmm.engine.pde.principal.TimeGrid;
import fmm.numerics.Workers;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One backward solve with an axis for each of some {@link Basket}s, of which only the first has several rates. The
 * numeraires are those of a {@code PrincipalSolve}. An axis shrinks to today's node for as long as its rate has not
 * moved yet, and once it has fixed; axis 0 keeps the neighbours that a line needs.
 */
record BasketSolve(LiveRates rates, List<BasketAxis> axes, List<TimeGrid.Step> times, Workers workers) {
    double price() {
        Claim claim = rates.claim;
        BasketStage stage = null;
        for (int n = times.size() - 1; n >= 0; n--) {
            int date = times.get(n).endDate;
            if (stage == null || date >= claim.firstDate()) {
                BasketStage later = stage;
                stage = new BasketStage(rates, axesUntil(date), workers);
                if (later != null) {
                    stage.takeOver(later, date);
                }
            }
            boolean exercisable = claim.dates().contains(date);
            if (exercisable) {
                stage.exercise(date, deviations(date));
            }
            stage.step(times.get(n), exercisable);
        }
        return stage == null ? 0 : rates.model.market().discount(claim.firstDate()) * stage.todaysValue();
    }

    private List<BasketAxis> axesUntil(int date) {
        return IntStream.range(0, axes.size())
                .mapToObj(a -> axes.get(a).basket().needsAxis(times, date, a == 0)
                        ? axes.get(a)
                        : axes.get(a).aroundToday(a == 0 ? 1 : 0))
                .toList();
    }

    private double[] deviations(int date) {
        return axes.stream()
                .mapToDouble(axis -> axis.basket().deviation(times, date))
                .toArray();
    }
}
