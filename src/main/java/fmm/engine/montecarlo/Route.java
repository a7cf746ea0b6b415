package fmm.engine.montecarlo;

import fmm.model.Model;
import fmm.numerics.Rows;
import fmm.product.Bermudan;
import java.util.List;

/** The time steps by which paths get from one tenor date to the next, for one Bermudan. */
record Route(Model model, Bermudan terms, Scheme scheme, int stepsPerPeriod, List<PathStep> steps) {
    static Route of(
            Model model, Bermudan terms, Stepping stepping, int stepsPerPeriod, StepPlanner.Factoring factoring) {
        List<PathStep> steps =
                new StepPlanner(model, terms.end(), stepping, factoring).plan(terms.lastFixing(), stepsPerPeriod);
        return new Route(model, terms, stepping.scheme(), stepsPerPeriod, steps);
    }

    Paths newPaths() {
        return new Paths(model, terms.end(), scheme);
    }

    /** Advances the paths between two dates, and adds the swap's payments on the way to {@code payments}. */
    private void travel(Paths paths, Normals normals, int from, int to, double[] payments) {
        for (PathStep step : steps.subList(from * stepsPerPeriod, to * stepsPerPeriod)) {
            paths.addShocks(step, step, normals.next(step.factors));
            paths.advance(step);
            if (step.endsPeriod) {
                Rows.add(1, paths.swaps().payment(terms.side(), terms.strike()), payments);
            }
        }
    }

    /** Advances the paths to an exercise date from the one before it, or from today. */
    void travelTo(int index, Paths paths, Normals normals, double[] payments) {
        travel(
                paths,
                normals,
                index == 0 ? 0 : terms.exercise().get(index - 1),
                terms.exercise().get(index),
                payments);
    }

    /** By path, valid until the paths' swaps are next used. */
    double[] swapValue(Paths paths) {
        return paths.swaps().value(terms.end(), terms.side(), terms.strike());
    }
}
