package fmm.check;

import fmm.engine.Price;
import fmm.engine.Refinement;
import fmm.engine.SamplingEngine;
import fmm.engine.Sensitivity;
import fmm.engine.Study;
import fmm.model.Model;
import java.util.List;
import java.util.Map;

/** What a check may ask of a scenario's run. */
public interface Evidence {
    Model model();

    /** On the trade's notional and position, with any coupons that are fixed already. */
    Price price(Subject subject);

    /** Likewise. */
    Price sensitivity(Subject subject, Sensitivity sensitivity);

    /** As {@link #price}, by the names of the challengers. */
    default Map<String, Price> underChallengers(Subject subject) {
        return Map.of();
    }

    /** See {@link Sensitivity#scale}. */
    default double scale(Sensitivity sensitivity) {
        return sensitivity.scale(model());
    }

    /** Of the open periods, per unit notional and held long, for one of the check's own {@link Check#requests}. */
    Price value(Request request);

    /** Per unit notional. */
    Study study(Subject subject, Refinement refinement);

    List<SamplingEngine.Scatter> scatter(Subject subject, List<Integer> paths, int runs);

    /** One statistical comparison's share of the scenario's false-alarm rate. */
    double missProbability();
}
