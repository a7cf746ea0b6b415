package fmm.engine.pde;

import fmm.engine.pde.claim.Claim;
import fmm.engine.pde.claim.Claims;
import fmm.engine.pde.scheme.Resolution;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.product.Product;

/** What a grid engine's work is expected to take, in seconds of one core, before any is done. The figures are fitted to timings. */
record GridCost(PdeEngine engine, Model model) {
    private static final double SECONDS_FOR_A_NODE_STEP = 3e-8;

    /** About what the work limits allow one claim. */
    private static final double MOST_SECONDS = 60;

    double of(Product product) {
        return Claims.of(product).stream().map(this::of).reduce(0.0, Double::sum);
    }

    /** Of going on to so many times less error. */
    double of(Product product, double factor) {
        return Math.min(MOST_SECONDS, of(product) * Math.max(1, factor));
    }

    private double of(Claim claim) {
        if (engine.intervals() != null) {
            return engine.discretise(model, claim)
                    .map(problem -> of(engine.startingResolution(problem), problem.periods()))
                    .orElse(0.0);
        }
        int rates = claim.liveRates();
        double usual = claim.kind() != Claim.Kind.OPTION
                ? 1e-4
                : rates == 1 || model.dynamics().isHullWhite()
                        ? 5e-4 * claim.dates().size()
                        : 2e-3 * rates * claim.dates().size();
        double care = Math.sqrt(1e-3 / engine.toleranceFor(model, claim).relative());
        boolean dear = rates > 1 && (!engine.combines() || model.dynamics().kind() == Dynamics.Kind.CEV);
        return Math.min(MOST_SECONDS, usual * care * (dear ? 30 : 1));
    }

    static double of(Resolution resolution, int periods) {
        return SECONDS_FOR_A_NODE_STEP * resolution.nodes() * resolution.steps() * periods;
    }
}
