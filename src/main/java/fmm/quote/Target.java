package fmm.quote;

import fmm.engine.analytic.ImpliedVolatility;
import fmm.market.Market;
import fmm.market.PeriodTerms;
import fmm.market.Tenor;
import fmm.product.CapFloor;
import fmm.product.Option;
import fmm.product.Side;

/**
 * A product with its market volatility: a swaption, a caplet or a quoted cap.
 *
 * @param origin whether that was quoted, or how it was got from other quotes
 */
public record Target(String name, Option product, Convention convention, double volatility, String origin) {
    public static final String QUOTED = "quoted";

    /** In standard deviations. Further from the money an option's price says too little of its volatility to fit to. */
    private static final double FURTHEST_STRIKE = 4;

    /** What the quote stands for, per unit notional. */
    public double price(Market market) {
        return convention.price(market, product, volatility);
    }

    public Target with(Option other) {
        return new Target(name, other, convention, volatility, origin);
    }

    /** By parity it has the payer's volatility, and at high lognormal ones far less noise. */
    public Target asReceiver() {
        return with(product.with(Side.RECEIVER, product.strike()));
    }

    Target with(double otherVolatility, String otherOrigin) {
        return new Target(name, product, convention, otherVolatility, otherOrigin);
    }

    public Target times(double factor) {
        return new Target(name, product, convention, factor * volatility, origin);
    }

    public String withQuote() {
        return "the " + name + " (" + convention.show(volatility) + ")";
    }

    /** The rate at which the product is at the money. */
    public double forward(Market market) {
        return market.swapRate(product.start(), product.end());
    }

    /** The volatility times the root of the time for which its last rate has it, in effect. */
    public double deviation(Market market) {
        Tenor tenor = market.tenor();
        return volatility
                * Math.sqrt(
                        product instanceof CapFloor cap
                                ? ImpliedVolatility.years(tenor, cap.end(), cap.looking(), 1)
                                : tenor.time(product.lastFixing()));
    }

    /**
     * Out of the money, and at the furthest strike that can be fitted if its own lies beyond. Its name then says so.
     *
     * @param floor of the model's rates. An option that is struck below it has no time value, and any strike above it will do.
     */
    public Target withTimeValue(Market market, double floor) {
        // A caplet is an option on the part of its rate that is still open.
        PeriodTerms terms = product instanceof CapFloor ? market.termsOf(product.end()) : PeriodTerms.PLAIN;
        double forward = product instanceof CapFloor ? market.forward(product.end()) : forward(market);
        double strike = terms.breakEven(product.strike());
        double reach = FURTHEST_STRIKE * deviation(market);
        double lowest = convention.moved(forward, -reach);
        double highest = convention.moved(forward, reach);
        if (strike >= lowest && strike <= highest) {
            return struckAt(product.strike(), market);
        }
        double nearer = strike > highest ? highest : strike > floor ? lowest : Math.max(lowest, (forward + floor) / 2);
        double struck = terms.floating(nearer) / terms.fixed();
        return new Target(
                        name + ", fitted " + Strike.absolute(struck).describe(),
                        product,
                        convention,
                        volatility,
                        origin)
                .struckAt(struck, market);
    }

    /** On the side that is out of the money, so that its price is all time value. By parity the volatility is the same. */
    private Target struckAt(double strike, Market market) {
        return with(product.with(strike < forward(market) - Interpolated.SAME ? Side.RECEIVER : Side.PAYER, strike));
    }
}
