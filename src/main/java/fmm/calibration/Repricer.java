package fmm.calibration;

import fmm.engine.Engine;
import fmm.engine.Flaw;
import fmm.engine.Price;
import fmm.engine.Tolerance;
import fmm.engine.montecarlo.BermudanPaths;
import fmm.engine.montecarlo.MonteCarloEngine;
import fmm.engine.montecarlo.Sampling;
import fmm.engine.montecarlo.path.Scheme;
import fmm.engine.pde.PdeEngine;
import fmm.engine.pde.claim.Layout;
import fmm.model.Model;
import fmm.product.Product;
import java.util.List;

/** Has an engine price quoted products, per unit notional. */
public interface Repricer {
    /** With fixed settings, so that a fit does not depend on the scenario's engines. */
    Engine FINE = new PdeEngine(new Layout.Auto(), null, new Tolerance(1e-3), null, true, Flaw.NONE);

    /** Prices all the quotes at once, while a fit is still far off. Its seed is not the calibration check's. */
    Engine ROUGH =
            new MonteCarloEngine(65_536, null, 4, 2, Scheme.PREDICTOR_CORRECTOR, Sampling.SOBOL, BermudanPaths.DEFAULT);

    List<Price> prices(Engine engine, Model model, List<Product> products);
}
