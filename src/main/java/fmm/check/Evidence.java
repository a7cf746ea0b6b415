package fmm.check;

import fmm.engine.Refinement;
import fmm.engine.Study;

/** What a check may ask of a scenario's run. */
public interface Evidence {
    Valuation valuation(Subject subject);

    /** Per unit notional. */
    Study study(Subject subject, Refinement refinement);

    /** One statistical comparison's share of the scenario's false-alarm rate. */
    double missProbability();
}
