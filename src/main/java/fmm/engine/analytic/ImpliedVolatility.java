package fmm.engine.analytic;

import fmm.market.Market;
import fmm.market.Tenor;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.numerics.Roots;
import fmm.product.CapFloor;
import fmm.product.Option;
import fmm.product.Product;
import fmm.product.Swaption;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * The volatility at which the market's formula gives a price: Black's under lognormal and CEV dynamics,
 * shifted Black's under shifted ones, and Bachelier's under normal ones. A cap has one flat volatility.
 */
public final class ImpliedVolatility {
    private static final double HIGHEST = 100;
    /** A time value below this fraction of the price is rounding, and implies nothing. */
    private static final double ROUNDING = 1e-13;

    private ImpliedVolatility() {}

    /** Whether the market has a formula for this kind of product. */
    public static boolean appliesTo(Product product) {
        return product instanceof Swaption || product instanceof CapFloor;
    }

    /** Empty if no volatility gives this price per unit notional. */
    public static OptionalDouble of(Model model, Product product, double price) {
        DoubleUnaryOperator formula = formula(model, product);
        if (price <= formula.applyAsDouble(0) * (1 + ROUNDING) || price >= formula.applyAsDouble(HIGHEST)) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(Roots.between(volatility -> formula.applyAsDouble(volatility) - price, 0, HIGHEST));
    }

    /** The inverse. */
    public static double price(Model model, Product product, double volatility) {
        return formula(model, product).applyAsDouble(volatility);
    }

    private static DoubleUnaryOperator formula(Model model, Product product) {
        List<DoubleUnaryOperator> parts = parts(model, product);
        return volatility -> parts.stream()
                .mapToDouble(part -> part.applyAsDouble(volatility))
                .reduce(0, Double::sum);
    }

    private static List<DoubleUnaryOperator> parts(Model model, Product product) {
        Tenor tenor = model.tenor();
        if (product instanceof Swaption swaption) {
            return List.of(option(model, swaption, swaption.expiry(), swaption.end(), tenor.time(swaption.expiry())));
        }
        if (product instanceof CapFloor cap) {
            // The part of its own period for which a backward-looking rate has its full volatility, in effect.
            double undecayed = cap.looking() == CapFloor.Looking.BACKWARD ? 1 / (2 * model.decayPower() + 1) : 0;
            return cap.periods()
                    .mapToObj(k -> option(model, cap, k - 1, k, tenor.time(k - 1) + undecayed * tenor.length(k)))
                    .toList();
        }
        return List.of();
    }

    /** An option on the swap rate between two dates; shifts that differ by rate are averaged like the rates. */
    private static DoubleUnaryOperator option(Model model, Option terms, int start, int end, double years) {
        Market market = model.market();
        double annuity = market.annuity(start, end);
        double forward = market.swapRate(start, end);
        double root = Math.sqrt(years);
        if (model.dynamics().kind() == Dynamics.Kind.NORMAL) {
            return volatility ->
                    annuity * OptionFormulas.bachelier(terms.side(), forward, terms.strike(), volatility * root);
        }
        double shift = market.accrued(start, end, model.dynamics()::shift) / annuity;
        return volatility -> annuity
                * OptionFormulas.black(terms.side(), forward + shift, terms.strike() + shift, volatility * root);
    }
}
