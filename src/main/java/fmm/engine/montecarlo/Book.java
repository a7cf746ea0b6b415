package fmm.engine.montecarlo;

import fmm.model.Model;
import java.util.List;

/** All of a scenario's products on one model, which share their paths. */
record Book(Model model, List<Payoff> payoffs, int lastRate, Scheme scheme) {
    int lastDate() {
        return payoffs.stream().mapToInt(Payoff::lastDate).max().orElse(0);
    }

    List<PathStep> plan(int stepsPerPeriod) {
        return PathStep.plan(model, lastDate(), lastRate, scheme, stepsPerPeriod);
    }
}
