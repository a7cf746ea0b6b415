package fmm.product;

/** The right to enter, on {@code expiry}, the swap that runs from then to {@code end}. */
public record Swaption(Side side, int expiry, int end, double strike) implements Option {
    @Override
    public int start() {
        return expiry;
    }

    @Override
    public int lastFixing() {
        return expiry;
    }

    @Override
    public Swaption with(Side otherSide, double otherStrike) {
        return new Swaption(otherSide, expiry, end, otherStrike);
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
        return visitor.swaption(this);
    }
}
