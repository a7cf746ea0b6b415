package fmm.run;

import fmm.check.Request;
import fmm.check.ScatterRequest;
import fmm.check.StudyRequest;
import fmm.engine.NamedEngine;
import fmm.engine.Price;
import fmm.engine.SamplingEngine;
import fmm.engine.Study;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The results of a {@link PricingPlan}, per unit notional and as the engines gave them. */
final class PriceTable {
    final ModelCase modelCase;
    final Map<Request, Price> values = new HashMap<>();

    /** What coupons that are fixed already add to a trade's value, where they add anything. */
    final Map<Request, Double> settled = new HashMap<>();

    final Map<StudyRequest, Study> studies = new HashMap<>();
    final Map<ScatterRequest, List<SamplingEngine.Scatter>> scatters = new HashMap<>();

    /** What each engine took over the prices of the trades. */
    final Map<NamedEngine, Double> seconds = new HashMap<>();

    PriceTable(ModelCase modelCase) {
        this.modelCase = modelCase;
    }

    void put(List<Request> requests, List<Price> prices) {
        for (int i = 0; i < requests.size(); i++) {
            values.put(requests.get(i), prices.get(i));
        }
    }

    Price get(Request request) {
        return Objects.requireNonNull(values.get(request));
    }
}
