package fmm.engine.montecarlo;

import fmm.engine.Cluster;
import fmm.engine.Cost;
import fmm.engine.Shortfall;
import fmm.engine.Tolerance;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.product.Bermudan;
import fmm.product.Option;
import fmm.product.Product;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.util.FastMath;

/** What an engine's runs are expected to take, before any is made. Work is counted in steps of one rate on one path. */
record SimulationCost(MonteCarloEngine engine, Model model, List<Product> products) {
    /** In seconds of one core. Less than this is done sooner than it is sent. */
    static final double WORTH_SENDING = 0.2;

    private static final double LONGEST_PIECE_SECONDS = 4;
    private static final int PIECES_FOR_A_CORE = 4;

    /** Against one for another rate's step. */
    private static final int CEV_WORK = 2;

    /** A path's own work on one exercise date, in fitting the rule or in following it. */
    private static final double EXERCISE_WORK = 40;

    private static final int USUAL_INNER_PATHS = 8;

    /** A payoff's deviation over its mean, at the money; and how much of that a Bermudan's hedge leaves. */
    private static final double USUAL_SPREAD = 1.5;

    private static final double HEDGED_SPREAD = 0.15;

    static double rateSteps(Model model, int lastDate, int lastRate, int steps) {
        return (double) steps
                * lastDate
                * (lastRate - (lastDate - 1) / 2.0)
                * (model.dynamics().kind() == Dynamics.Kind.CEV ? CEV_WORK : 1);
    }

    static double seconds(double work, Sampling sampling) {
        return work * (sampling == Sampling.SOBOL ? 1.2e-8 : 5e-9);
    }

    /** For work of so many seconds in all: several pieces for each core, and none whose loss would cost much. */
    static double secondsOfPiece(double seconds, Cluster cluster) {
        return Math.min(LONGEST_PIECE_SECONDS, Math.max(WORTH_SENDING, seconds / PIECES_FOR_A_CORE / cluster.cores()));
    }

    Cost ofFirstRun() {
        Tolerance tolerance = engine.tolerance();
        if (tolerance != null) {
            double spread = products.stream().allMatch(Bermudan.class::isInstance) ? HEDGED_SPREAD : USUAL_SPREAD;
            return ofNarrowing(1, 2 * spread / tolerance.relative(), engine.sampling());
        }
        return engine.choosesSampling()
                ? of(FirstRun.FEWEST_PATHS, engine.fewestSteps(model), Sampling.SOBOL)
                : of((double) engine.paths());
    }

    Cost ofSecondRun(List<Shortfall> shortfalls) {
        return shortfalls.stream()
                .filter(each -> !ToGoals.isHopeless(each))
                .map(each -> ofNarrowing(
                        2.0
                                * (double) Objects.requireNonNull(each.pilot().sample())
                                        .paths(),
                        Math.max(
                                1,
                                each.pilot().width(each.goal().miss())
                                        / Math.max(each.goal().width(), Double.MIN_NORMAL)),
                        engine.open().sampling() ? Sampling.SOBOL : engine.sampling()))
                .max(Comparator.comparingDouble(Cost::seconds))
                .orElse(Cost.of(0));
    }

    /** Of an error so many times smaller than that of these paths. */
    private Cost ofNarrowing(double paths, double factor, Sampling sampling) {
        int steps = engine.firstSteps(model);
        double needed = paths * FastMath.pow(factor, sampling == Sampling.SOBOL ? 1.4 : 2);
        return of(
                Math.min(engine.open().budget() / work(steps), Math.max(FirstRun.FEWEST_PATHS, needed)),
                steps,
                sampling);
    }

    Cost of(double paths) {
        return of(paths, engine.firstSteps(model), engine.sampling());
    }

    private Cost of(double paths, int steps, Sampling sampling) {
        double pricing = seconds(paths * work(steps), sampling);
        Cost cost = new Cost(
                pricing + seconds(TimeStepBias.FIRST_PATHS * work(3 * steps), Sampling.PSEUDO_RANDOM), pricing);
        for (Product product : products) {
            cost = product instanceof Bermudan terms ? cost.plus(ofRule(terms, steps)) : cost;
        }
        return cost;
    }

    /** Its training, and its dual bound. */
    private Cost ofRule(Bermudan terms, int steps) {
        int dates = terms.exercise().size();
        double path = seconds(
                rateSteps(model, terms.lastFixing(), terms.end(), steps) + EXERCISE_WORK * dates,
                Sampling.PSEUDO_RANDOM);
        Integer given = engine.bermudan().dual();
        double dual =
                Objects.requireNonNullElse(given, 2 * DualBound.FEWEST_PATHS) * path * USUAL_INNER_PATHS * dates / 3;
        return new Cost(2 * path * engine.bermudan().training() + dual, given == null ? 0 : dual);
    }

    private double work(int steps) {
        int lastDate = products.stream()
                .mapToInt(product -> product instanceof Option option ? option.lastFixing() : product.end())
                .max()
                .orElse(0);
        int lastRate = products.stream().mapToInt(Product::end).max().orElse(0);
        return rateSteps(model, lastDate, lastRate, steps)
                + products.stream()
                        .map(product -> product instanceof Bermudan terms
                                ? EXERCISE_WORK * terms.exercise().size()
                                : 1.0)
                        .reduce(1.0, Double::sum);
    }
}
