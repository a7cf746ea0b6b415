package fmm.engine.montecarlo;

import fmm.engine.Blend;
import java.util.List;

/** All of a scenario's products, which share their paths. Their payoffs' rows are numbered through. */
record Book(Blend blend, List<Payoff> payoffs, int lastRate, Stepping stepping) {
    int lastDate() {
        return payoffs.stream().mapToInt(Payoff::lastDate).max().orElse(0);
    }

    int rows() {
        return payoffs.stream().mapToInt(Payoff::rows).sum();
    }

    /** By product, the number of its payoff's row 0. */
    int[] firstRows() {
        int[] first = new int[payoffs.size()];
        for (int p = 1; p < first.length; p++) {
            first[p] = first[p - 1] + payoffs.get(p - 1).rows();
        }
        return first;
    }

    /** By leg of the blend, the steps from today to the last date that a payoff needs. */
    List<List<PathStep>> plan(int stepsPerPeriod, Sampling sampling) {
        StepPlanner.Factoring forPrices =
                sampling == Sampling.SOBOL ? StepPlanner.Factoring.PRINCIPAL : StepPlanner.Factoring.TRIANGULAR;
        StepPlanner.Factoring factoring = blend.isPrice() ? forPrices : StepPlanner.Factoring.SYMMETRIC;

        return blend.legs().stream()
                .map(leg ->
                        new StepPlanner(leg.model(), lastRate, stepping, factoring).plan(lastDate(), stepsPerPeriod))
                .toList();
    }
}
