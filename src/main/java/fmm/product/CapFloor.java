package fmm.product;

import fmm.market.Market;
import java.util.stream.IntStream;

/** An option on each period's rate, paid at the period's end. The payer's side is a cap, the receiver's a floor. */
public record CapFloor(Side side, int start, int end, double strike, Looking looking) implements Option {
    /** When a period's rate is read. */
    public enum Looking {
        /** At the period's end, compounded in arrears. */
        BACKWARD,
        /** At its start, like a term rate. */
        FORWARD
    }

    /** The tenor date on which a period's payment becomes known. */
    public int fixing(int period) {
        return looking == Looking.BACKWARD ? period : period - 1;
    }

    public IntStream periods() {
        return IntStream.rangeClosed(start + 1, end);
    }

    @Override
    public int lastFixing() {
        return fixing(end);
    }

    /** A check may price single periods of it, which do not. */
    @Override
    public boolean hasSettledCoupons(Market market) {
        return start < market.tenor().firstRate() && end == market.tenor().periods();
    }

    @Override
    public double settledValue(Market market) {
        return market.settled().stream()
                .filter(coupon -> hasSettledCoupons(market))
                .map(coupon -> Math.max(side.sign() * coupon.payment(0, strike), 0))
                .reduce(0.0, Double::sum);
    }

    @Override
    public CapFloor with(Side otherSide, double otherStrike) {
        return new CapFloor(otherSide, start, end, otherStrike, looking);
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
        return visitor.capFloor(this);
    }
}
