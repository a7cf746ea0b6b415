package fmm.product;

import fmm.market.Market;

/** The terms of a contract on unit notional. Dates are indices into the tenor; strikes are simple rates. */
public sealed interface Product permits Option, Swap, Bond {
    /** The last tenor date on which the contract can pay. */
    int end();

    /** Whether it has the market's {@linkplain Market#settled settled} coupons besides its periods. */
    default boolean hasSettledCoupons(Market market) {
        return false;
    }

    /** Today's value of those. It needs no model, and so is not an engine's to find. */
    default double settledValue(Market market) {
        return 0;
    }

    <T> T accept(Visitor<T> visitor);

    /** One method for each product, so that the compiler finds every place that a new product must reach. */
    interface Visitor<T> {
        T swaption(Swaption swaption);

        T bermudan(Bermudan bermudan);

        T capFloor(CapFloor capFloor);

        T swap(Swap swap);

        T bond(Bond bond);
    }
}
