package fmm.engine.montecarlo.exercise;

import fmm.engine.montecarlo.path.Normals;
import fmm.engine.montecarlo.path.PathStep;
import fmm.engine.montecarlo.path.Paths;
import fmm.engine.montecarlo.path.PseudoRandomNormals;
import fmm.engine.montecarlo.path.Scheme;
import fmm.engine.montecarlo.path.StepPlanner;
import fmm.engine.montecarlo.path.Stepping;
import fmm.model.Model;
import fmm.product.Bermudan;
import java.util.List;

/** The time steps by which paths get from one tenor date to the next, for one Bermudan. */
public record Route(Model model, Bermudan terms, Scheme scheme, int stepsPerPeriod, List<PathStep> steps) {
    public static Route of(
            Model model, Bermudan terms, Stepping stepping, int stepsPerPeriod, StepPlanner.Factoring factoring) {
        List<PathStep> steps =
                new StepPlanner(model, terms.end(), stepping, factoring).plan(terms.lastFixing(), stepsPerPeriod);
        return new Route(model, terms, stepping.scheme(), stepsPerPeriod, steps);
    }

    Paths newPaths() {
        return new Paths(model, terms.end(), scheme, steps);
    }

    Normals normals(long key) {
        return new PseudoRandomNormals(key, terms.end());
    }

    /** Advances the paths to an exercise date from the one before it, or from today. */
    void travelTo(int index, Paths paths, Normals normals) {
        int from = index == 0 ? 0 : terms.exercise().get(index - 1);
        for (PathStep step :
                steps.subList(from * stepsPerPeriod, terms.exercise().get(index) * stepsPerPeriod)) {
            paths.addShocks(step, step, normals.next(step.factors));
            paths.advance(step);
        }
    }

    /** On one path from an exercise date to the last. */
    long rateStepsAfter(int index) {
        return steps.subList(terms.exercise().get(index) * stepsPerPeriod, steps.size()).stream()
                .mapToLong(step -> step.scale.length)
                .sum();
    }

    /** By path, valid until the paths' swaps are next used. */
    double[] swapValue(Paths paths) {
        return paths.swaps().value(terms.end(), terms.side(), terms.strike());
    }
}
