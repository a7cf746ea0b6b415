package fmm.quote;

import fmm.engine.PricingRefusal;
import fmm.engine.analytic.ImpliedVolatility;
import fmm.engine.analytic.OptionFormulas;
import fmm.market.Market;
import fmm.model.Correlation;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.model.Volatility;
import fmm.numerics.Figures;
import fmm.product.Product;
import fmm.product.Side;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;

/** The formula that turns a quoted volatility into a price: Bachelier's, or Black's with a shift. */
public record Convention(boolean normal, double shift) {
    /** Per unit notional. */
    public double price(Market market, Product product, double volatility) {
        return ImpliedVolatility.price(quoting(market), product, volatility);
    }

    public OptionalDouble volatility(Market market, Product product, double price) {
        return ImpliedVolatility.of(quoting(market), product, price);
    }

    /** Of an option on one rate, undiscounted. */
    double price(Side side, double forward, double strike, double deviation) {
        return normal
                ? OptionFormulas.bachelier(side, forward, strike, deviation)
                : OptionFormulas.black(side, forward + shift, strike + shift, deviation);
    }

    /** The level that a rate reaches by a move of this volatility times the root of a time. */
    public double moved(double rate, double deviation) {
        return normal ? rate + deviation : (rate + shift) * FastMath.exp(deviation) - shift;
    }

    /** The inverse: the volatility times the root of a time that takes one level to another. */
    double distance(double from, double to) {
        return normal ? to - from : FastMath.log((to + shift) / (from + shift));
    }

    /** By how much a rate moves at this level, for a volatility of one. */
    double diffusion(double rate) {
        return normal ? 1 : rate + shift;
    }

    /** In its customary unit. */
    public String show(double volatility) {
        return normal ? Figures.digits(1e4 * volatility, 5) + "bp" : Figures.digits(100 * volatility, 5) + "%";
    }

    /**
     * @param name of the option
     * @throws PricingRefusal unless the formula has a meaning at these levels of its rates and its strike
     */
    public void require(Supplier<String> name, DoubleStream levels) {
        if (!normal && !levels.allMatch(level -> level + shift > 0)) {
            throw new PricingRefusal(
                    "the " + name.get()
                            + " has a forward or a strike that is not above zero, where a Black volatility has no meaning",
                    "Use normal volatilities, or give the quotes' 'shift'.");
        }
    }

    /** A quote stands for one premium, so its decay is linear whatever the model's. */
    private Model quoting(Market market) {
        int rates = market.tenor().periods();
        Dynamics dynamics =
                normal ? Dynamics.normal(rates) : Dynamics.shiftedLognormal(Collections.nCopies(rates, shift));
        return new Model(market, dynamics, new Volatility.Constant(List.of()), 1, Correlation.constant(rates, 1));
    }
}
