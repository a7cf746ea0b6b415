package fmm.calibration;

import fmm.engine.analytic.ImpliedVolatility;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.numerics.Figures;
import fmm.product.Product;
import java.util.Collections;
import java.util.OptionalDouble;

/** The formula that turns a quoted volatility into a price: Bachelier's, or Black's with a shift. */
public record Convention(boolean normal, double shift) {

    /** Per unit notional. */
    public double price(Model model, Product product, double volatility) {
        return ImpliedVolatility.price(quoting(model), product, volatility);
    }

    public OptionalDouble volatility(Model model, Product product, double price) {
        return ImpliedVolatility.of(quoting(model), product, price);
    }

    /** In its customary unit. */
    public String show(double volatility) {
        return normal ? Figures.digits(1e4 * volatility, 5) + "bp" : Figures.digits(100 * volatility, 5) + "%";
    }

    /** Whether the formula has a meaning at this level of a rate or a strike. */
    boolean allows(double rate) {
        return normal || rate + shift > 0;
    }

    /** A quote stands for one premium, so its decay is linear whatever the model's. */
    private Model quoting(Model model) {
        int rates = model.tenor().periods();
        Dynamics dynamics =
                normal ? Dynamics.normal(rates) : Dynamics.shiftedLognormal(Collections.nCopies(rates, shift));
        return new Model(model.market(), dynamics, model.volatility(), 1, model.correlation());
    }
}
