package fmm.product;

import fmm.market.Market;

/** Exchanges each period's compounded rate for the strike, at the period's end. */
public record Swap(Side side, int start, int end, double strike) implements Product {
    /** Today's value of the larger of the two legs, which is a swap's size even when its price is zero. */
    public double largerLeg(Market market) {
        return market.annuity(start, end) * Math.max(Math.abs(strike), Math.abs(market.swapRate(start, end)));
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
        return visitor.swap(this);
    }
}
