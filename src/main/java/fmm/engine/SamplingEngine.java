package fmm.engine;

import fmm.model.Model;
import fmm.product.Product;
import java.util.List;

/** An engine whose prices are means over random paths. */
public interface SamplingEngine extends Engine {
    /**
     * How independent runs of one size scatter.
     *
     * @param deviation the standard deviation of their prices, per unit notional
     * @param payingPaths in one run, on average
     */
    record Scatter(long paths, double deviation, long payingPaths) {}

    /** Per unit notional, and all on one set of paths. A sum's error leaves out the duality gaps of its parts. */
    List<Price> priceOnCommonPaths(Model model, List<Portfolio> portfolios, Execution execution);

    /** Runs of different sizes are independent of each other too. */
    List<Scatter> scatter(Model model, Product product, List<Integer> paths, int runs, Execution execution);

    /** Of so many paths, whatever its own number is. */
    Cost cost(Model model, Product product, long paths);

    /** Whether it values a Bermudan less a hedge's gains, so that the interval can be far narrower than anyone asked. */
    boolean hedges();

    long seed();
}
