package fmm.quote;

import fmm.market.Market;
import fmm.market.Tenor;
import fmm.product.Option;
import fmm.product.Side;

/**
 * A product with its market volatility: a swaption, a caplet or a quoted cap.
 *
 * @param origin whether that was quoted, or how it was got from other quotes
 */
public record Target(String name, Option product, Convention convention, double volatility, String origin) {
    public static final String QUOTED = "quoted";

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
        int fixing = product.lastFixing();
        return volatility
                * Math.sqrt(tenor.time(fixing) - (fixing == product.end() ? 2 * tenor.length(fixing) / 3 : 0));
    }

    /** On the side that is out of the money, so that its price is all time value. By parity the volatility is the same. */
    public Target struckAt(double strike, Market market) {
        return with(product.with(strike < forward(market) - Interpolated.SAME ? Side.RECEIVER : Side.PAYER, strike));
    }
}
