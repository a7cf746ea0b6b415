package fmm.calibration;

import fmm.model.Model;
import fmm.product.Option;

/**
 * A product that the model is fitted to, with its market volatility.
 *
 * @param origin whether that was quoted, or how it was got from other quotes
 */
public record Target(String name, Option product, Convention convention, double volatility, String origin) {
    static final String QUOTED = "quoted";

    /** What the quote stands for, per unit notional. */
    public double price(Model model) {
        return convention.price(model, product, volatility);
    }

    String withQuote() {
        return "the " + name + " (" + convention.show(volatility) + ")";
    }
}
