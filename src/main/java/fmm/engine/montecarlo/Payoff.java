package fmm.engine.montecarlo;

import fmm.model.Model;
import fmm.product.Product;

/** What a product pays on each path, discounted by the bank account. */
interface Payoff {
    /** The last tenor date that the paths must reach. */
    int lastDate();

    /** Adds what becomes known on a tenor date; called for T0 and every date after it, in order. */
    void observe(int date, Paths paths, double[] values);

    /** Whether the model leaves no doubt about whether it pays. */
    boolean isCertain(Model model);

    static Payoff of(Product product) {
        return product.accept(SwaptionPayoff::new);
    }
}
