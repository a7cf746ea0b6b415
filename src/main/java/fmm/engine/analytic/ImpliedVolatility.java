package fmm.engine.analytic;

import fmm.market.Market;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.numerics.Roots;
import fmm.product.Product;
import fmm.product.Side;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * The volatility at which the market's formula gives a price: Black's under lognormal and CEV dynamics,
 * shifted Black's under shifted ones, and Bachelier's under normal ones.
 */
public final class ImpliedVolatility {
    private static final double HIGHEST = 100;
    /** A time value below this fraction of the price is rounding, and implies nothing. */
    private static final double ROUNDING = 1e-13;

    private ImpliedVolatility() {}

    /** Empty if no volatility gives this price per unit notional. */
    public static OptionalDouble of(Model model, Product product, double price) {
        DoubleUnaryOperator formula = product.accept(swaption -> option(
                model,
                swaption.side(),
                swaption.expiry(),
                swaption.end(),
                swaption.strike(),
                model.tenor().time(swaption.expiry())));
        if (price <= formula.applyAsDouble(0) * (1 + ROUNDING) || price >= formula.applyAsDouble(HIGHEST)) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(Roots.between(volatility -> formula.applyAsDouble(volatility) - price, 0, HIGHEST));
    }

    /** An option on the swap rate between two dates; shifts that differ by rate are averaged like the rates. */
    private static DoubleUnaryOperator option(Model model, Side side, int start, int end, double strike, double years) {
        Market market = model.market();
        double annuity = market.annuity(start, end);
        double forward = market.swapRate(start, end);
        double root = Math.sqrt(years);
        if (model.dynamics().kind() == Dynamics.Kind.NORMAL) {
            return volatility -> annuity * OptionFormulas.bachelier(side, forward, strike, volatility * root);
        }
        double shift = market.accrued(start, end, model.dynamics()::shift) / annuity;
        return volatility -> annuity * OptionFormulas.black(side, forward + shift, strike + shift, volatility * root);
    }
}
