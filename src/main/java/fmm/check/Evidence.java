package fmm.check;

import fmm.engine.NamedEngine;
import fmm.engine.Price;
import fmm.engine.Refinement;
import fmm.engine.SamplingEngine;
import fmm.engine.Sensitivity;
import fmm.engine.Study;
import fmm.model.Model;
import fmm.product.Product;
import java.util.List;

/** What a check may ask of a scenario's run. */
public interface Evidence {
    Model model();

    Valuation valuation(Subject subject);

    /** On the trade's notional. */
    Price sensitivity(Subject subject, Sensitivity sensitivity);

    /** Per unit notional. Products that the scenario has get the prices that it reports for them. */
    List<Price> prices(NamedEngine engine, List<Product> products);

    /** Per unit notional. */
    Study study(Subject subject, Refinement refinement);

    List<SamplingEngine.Scatter> scatter(Subject subject, List<Integer> paths, int runs);

    /** One statistical comparison's share of the scenario's false-alarm rate. */
    double missProbability();
}
