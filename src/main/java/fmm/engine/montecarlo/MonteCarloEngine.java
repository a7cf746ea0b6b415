package fmm.engine.montecarlo;

import fmm.engine.Engine;
import fmm.engine.Execution;
import fmm.engine.Price;
import fmm.engine.Sample;
import fmm.model.Model;
import fmm.numerics.Figures;
import fmm.numerics.Moments;
import fmm.product.Product;
import java.util.ArrayList;
import java.util.List;

/**
 * Simulation under the risk-neutral measure, with one set of paths for all the products.
 *
 * @param steps per tenor period
 */
public record MonteCarloEngine(long paths, int steps, long seed, Scheme scheme) implements Engine {
    public static final MonteCarloEngine DEFAULT = new MonteCarloEngine(1_000_000, 4, 1, Scheme.PREDICTOR_CORRECTOR);

    @Override
    public String describe() {
        return "Monte Carlo: %s, %s a period, %s, seed %s"
                .formatted(
                        Figures.count(paths, "path"),
                        Figures.count(steps, "step"),
                        scheme == Scheme.LOG_EULER ? "log-Euler" : "predictor-corrector",
                        seed);
    }

    @Override
    public void admit(Model model, Product product) {}

    @Override
    public List<Price> price(Model model, List<Product> products, Execution execution) {
        int lastRate = products.stream().mapToInt(Product::end).max().orElse(1);
        Book book = new Book(model, products.stream().map(Payoff::of).toList(), lastRate, scheme);
        List<PathStep> plan = book.plan(steps);
        Tally[] tallies = BlockRunner.run(0, paths, products.size(), () -> valuer(book, plan), execution);
        double[] bias = TimeStepBias.estimate(book, steps, seed, execution);
        List<Price> prices = new ArrayList<>();
        for (int p = 0; p < tallies.length; p++) {
            Moments moments = tallies[p].moments();
            boolean certain = book.payoffs().get(p).isCertain(model);
            Sample sample =
                    new Sample(moments.standardError(), paths - 1.0, paths, tallies[p].paying(), certain, bias[p]);
            prices.add(Price.sampled(moments.mean(), sample, true, Figures.count(paths, "path")));
        }
        return prices;
    }

    private BlockRunner.Valuer valuer(Book book, List<PathStep> plan) {
        Shocks shocks = new PseudoRandomShocks(RandomStream.PRICING, seed, book.lastRate());
        BlockValuation valuation = new BlockValuation(book);
        return block -> {
            shocks.startBlock(block);
            valuation.start();
            plan.forEach(step -> valuation.advance(step, shocks.next(step)));
            return valuation::values;
        };
    }
}
