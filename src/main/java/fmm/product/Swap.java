package fmm.product;

import fmm.market.Market;

/** Exchanges each period's compounded rate for the strike, at the period's end. */
public record Swap(Side side, int start, int end, double strike) implements Product {
    /** Today's value of the larger of the two legs, which is a swap's size even when its price is zero. */
    public double largerLeg(Market market) {
        double annuity = market.annuity(start, end);
        double open = annuity > 0 ? annuity * Math.max(Math.abs(strike), Math.abs(market.swapRate(start, end))) : 0;
        return market.settled().stream()
                .map(coupon -> Math.max(Math.abs(coupon.spread()), Math.abs(coupon.fixed() * strike)))
                .reduce(open, Double::sum);
    }

    @Override
    public boolean hasSettledCoupons(Market market) {
        return true;
    }

    @Override
    public double settledValue(Market market) {
        return market.settled().stream()
                .map(coupon -> side.sign() * coupon.payment(0, strike))
                .reduce(0.0, Double::sum);
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
        return visitor.swap(this);
    }
}
