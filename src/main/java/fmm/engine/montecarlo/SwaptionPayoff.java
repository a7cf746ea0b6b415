package fmm.engine.montecarlo;

import fmm.model.Model;
import fmm.product.Swaption;

/** The swap's value at expiry, if that is positive. */
record SwaptionPayoff(Swaption terms) implements Payoff {
    @Override
    public int lastDate() {
        return terms.expiry();
    }

    @Override
    public void observe(int date, Paths paths, double[] values) {
        if (date != terms.expiry()) {
            return;
        }
        double[] swap = Swaps.discountedValue(paths, date, terms.end(), terms.side(), terms.strike());
        for (int i = 0; i < values.length; i++) {
            values[i] += Math.max(swap[i], 0);
        }
    }

    @Override
    public boolean isCertain(Model model) {
        return Swaps.isCertain(model, terms.expiry(), terms.expiry() + 1, terms.end(), terms.side(), terms.strike());
    }
}
