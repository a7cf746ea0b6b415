package fmm.engine.analytic;

import fmm.market.Market;
import fmm.market.PeriodTerms;
import fmm.market.Tenor;
import fmm.model.Model;
import fmm.numerics.Roots;
import fmm.product.CapFloor;
import fmm.product.Product;
import fmm.product.Side;
import fmm.product.Swaption;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * The volatility at which the market's formula gives a price: Black's under lognormal and CEV dynamics,
 * shifted Black's under shifted ones, and Bachelier's under normal and Hull-White ones. A cap has one flat volatility.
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
        if (!(price > formula.applyAsDouble(0) * (1 + ROUNDING) && price < formula.applyAsDouble(HIGHEST))) {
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
            return List.of(swaption(model, swaption, tenor.time(swaption.expiry())));
        }
        if (product instanceof CapFloor cap) {
            return cap.periods()
                    .mapToObj(k -> caplet(model, cap, k, years(tenor, k, cap.looking(), model.decayPower())))
                    .toList();
        }
        return List.of();
    }

    /** For how long a caplet's rate has its full volatility, in effect. */
    public static double years(Tenor tenor, int period, CapFloor.Looking looking, double decayPower) {
        double factor = tenor.observed(period).volatilityFactor(decayPower);
        double undecayed = looking == CapFloor.Looking.BACKWARD ? factor * factor / (2 * decayPower + 1) : 0;
        return tenor.time(period - 1) + undecayed * tenor.length(period);
    }

    /** Shifts that differ by rate are averaged like the rates. */
    private static DoubleUnaryOperator swaption(Model model, Swaption terms, double years) {
        Market market = model.market();
        double annuity = market.annuity(terms.start(), terms.end());
        double shift = market.accrued(
                        terms.start(),
                        terms.end(),
                        k -> market.termsOf(k).fixed() * model.dynamics().shift(k))
                / annuity;
        return new Underlying(annuity, market.swapRate(terms.start(), terms.end()), shift, years)
                .option(model, terms.side(), terms.strike());
    }

    /** On the part of its period's rate that is still open. */
    private static DoubleUnaryOperator caplet(Model model, CapFloor cap, int k, double years) {
        Market market = model.market();
        PeriodTerms terms = market.termsOf(k);
        if (terms.weight() == 0) {
            return volatility -> Math.max(0, cap.side().sign() * market.swapValue(k - 1, k, cap.strike()));
        }
        double annuity = market.accrued(k - 1, k, rate -> terms.weight());
        double forward = market.accrued(k - 1, k, rate -> terms.weight() * market.forward(k)) / annuity;
        double shift = market.accrued(
                        k - 1, k, rate -> terms.weight() * model.dynamics().shift(k))
                / annuity;
        return new Underlying(annuity, forward, shift, years).option(model, cap.side(), terms.breakEven(cap.strike()));
    }

    private record Underlying(double annuity, double forward, double shift, double years) {
        DoubleUnaryOperator option(Model model, Side side, double strike) {
            double root = Math.sqrt(years);
            return model.dynamics().kind().isGaussian()
                    ? volatility -> annuity * OptionFormulas.bachelier(side, forward, strike, volatility * root)
                    : volatility ->
                            annuity * OptionFormulas.black(side, forward + shift, strike + shift, volatility * root);
        }
    }
}
