package fmm.engine.pde.principal;

import fmm.engine.Sketch;
import fmm.engine.pde.scheme.Grid;
import fmm.market.PeriodTerms;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Notes, during a solve on one or two principal axes, the swap rate at which exercise starts to pay. */
final class ExerciseBoundary implements Watcher {
    private static final double DEVIATIONS_OF_SLOPE = 2;

    private final LiveRates rates;
    private final Grid grid;

    /** By tenor date and line; NaN where the line has no boundary. */
    private final double[][] swapRates;

    ExerciseBoundary(LiveRates rates, Grid grid) {
        this.rates = rates;
        this.grid = grid;
        swapRates = new double[rates.claim.lastDate() + 1][grid.lines()];
    }

    @Override
    public void atExercise(int date, int line, double[][] levels, double[] gain) {
        int direction = rates.claim.side().sign();
        swapRates[date][line] = Double.NaN;
        for (int i = direction > 0 ? 1 : gain.length - 2; i >= 0 && i < gain.length; i += direction) {
            int before = i - direction;
            if (gain[before] <= 0 && gain[i] > 0) {
                double share = gain[before] / (gain[before] - gain[i]);
                swapRates[date][line] =
                        (1 - share) * swapRate(date, levels, before) + share * swapRate(date, levels, i);
                return;
            }
        }
    }

    private double swapRate(int date, double[][] levels, int node) {
        double discount = 1;
        double annuity = 0;
        double floating = 0;
        for (int k = date + 1 - rates.rate(0); k < rates.size(); k++) {
            discount /= 1 + rates.accrual(k) * levels[k][node];
            PeriodTerms terms = rates.model.market().termsOf(rates.rate(k));
            annuity += rates.accrual(k) * discount * terms.fixed();
            floating += rates.accrual(k) * discount * terms.floating(levels[k][node]);
        }
        return floating / annuity;
    }

    /** Without the dates on which the grid's middle line never exercises, or always does. */
    List<Sketch.Threshold> thresholds() {
        int middle = grid.lines() / 2;
        return rates.claim.dates().stream()
                .filter(date -> Double.isFinite(swapRates[date][middle]))
                .map(date -> {
                    DoubleSummaryStatistics near = IntStream.range(0, grid.lines())
                            .filter(line -> line == middle || Math.abs(grid.coordinate(line, 1)) <= DEVIATIONS_OF_SLOPE)
                            .mapToDouble(line -> swapRates[date][line])
                            .filter(Double::isFinite)
                            .summaryStatistics();
                    return new Sketch.Threshold(date, swapRates[date][middle], near.getMin(), near.getMax());
                })
                .toList();
    }
}
