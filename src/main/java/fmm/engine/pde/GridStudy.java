package fmm.engine.pde;

import fmm.engine.Execution;
import fmm.engine.PricingRefusal;
import fmm.engine.Refinement;
import fmm.engine.Study;
import fmm.engine.pde.claim.Claim;
import fmm.engine.pde.claim.Claims;
import fmm.engine.pde.claim.Discretisation;
import fmm.engine.pde.scheme.Resolution;
import fmm.engine.pde.scheme.Solution;
import fmm.model.Model;
import fmm.numerics.Figures;
import fmm.product.Product;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Solves one product at several resolutions, unextrapolated and over one domain, and compares the solutions. */
final class GridStudy {
    /** By number of axes, the finest grid that takes a few seconds at most. */
    private static final int[] CHEAP_INTERVALS = {512, 256, 64, 32, 16};

    private static final int DEFAULT_LEVELS = 4;

    private final PdeEngine engine;
    private final Model model;
    private final Discretisation problem;

    GridStudy(PdeEngine engine, Model model, Product product) {
        this.engine = engine;
        this.model = model;
        List<Claim> all = Claims.of(product);
        // A caplet on no notional has nothing to converge to.
        Claim studied = all.stream()
                .filter(claim -> model.market().termsOf(claim.lastRate()).weight() > 0)
                .reduce((first, later) -> later)
                .orElse(all.get(all.size() - 1));
        problem = engine.discretise(model, studied)
                .orElseThrow(() -> new PricingRefusal(
                        "the payoff is certain, so there is no grid to refine",
                        "Study a product that expires after today on rates with some volatility."));
    }

    List<Integer> defaultLevels(Refinement.Direction direction) {
        // Fewer steps than a quarter of the intervals leave the kink undamped, and the order unclear.
        int coarsest = direction == Refinement.Direction.SPACE
                ? cheapIntervals() >> (DEFAULT_LEVELS - 1)
                : Math.max(4, Collections.max(heldIntervals()) / 4);
        return IntStream.range(0, DEFAULT_LEVELS)
                .mapToObj(level -> coarsest << level)
                .toList();
    }

    Resolution finest(Refinement refinement) {
        return resolutions(refinement).get(refinement.levels().size() - 1);
    }

    void admit(Refinement refinement) {
        problem.requireFits(finest(refinement), refinement.direction() == Refinement.Direction.TIME ? 1 : 0);
    }

    Study run(Refinement refinement, Execution execution) {
        List<Integer> levels = refinement.levels();
        List<Resolution> resolutions = resolutions(refinement);
        int finerIndex = levels.size() - 1;
        Solution finer = problem.solve(model, resolutions.get(finerIndex), execution);
        double largestValue = finer.largestValue();
        List<Study.Row> rows = new ArrayList<>();
        for (int i = levels.size() - 2; i >= 0; i--) {
            Solution solution = problem.solve(model, resolutions.get(i), execution);
            rows.add(0, solution.against(finer, levels.get(i), levels.get(finerIndex)));
            if (!refinement.againstFinest()) {
                finer = solution;
                finerIndex = i;
            }
        }
        return new Study(rows, largestValue, held(refinement, resolutions.get(0)));
    }

    private String held(Refinement refinement, Resolution resolution) {
        String fixed = refinement.direction() == Refinement.Direction.SPACE
                ? Figures.count(resolution.steps(), "step") + " a period"
                : resolution.describeGrid();
        int axes = problem.studiedDimensions();
        return axes == problem.dimensions()
                ? "%s, %s-dimensional".formatted(fixed, axes)
                : "%s, the leading %s of %s principal axes".formatted(fixed, axes, problem.dimensions());
    }

    private List<Resolution> resolutions(Refinement refinement) {
        if (refinement.direction() == Refinement.Direction.TIME) {
            return refinement.levels().stream()
                    .map(steps -> new Resolution(heldIntervals(), steps))
                    .toList();
        }
        int steps =
                Objects.requireNonNullElse(engine.steps(), problem.defaultSteps(Collections.max(refinement.levels())));
        return refinement.levels().stream()
                .map(intervals -> Resolution.even(problem.studiedDimensions(), intervals, steps))
                .toList();
    }

    private List<Integer> heldIntervals() {
        int axes = problem.studiedDimensions();
        return engine.intervals() == null
                ? Collections.nCopies(axes, cheapIntervals() / 2)
                : engine.startingResolution(problem).intervals().subList(0, axes);
    }

    private int cheapIntervals() {
        return CHEAP_INTERVALS[Math.min(problem.studiedDimensions(), CHEAP_INTERVALS.length) - 1];
    }
}
