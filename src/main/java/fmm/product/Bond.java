package fmm.product;

/** Pays one unit on a tenor date after today. */
public record Bond(int maturity) implements Product {
    @Override
    public int end() {
        return maturity;
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
        return visitor.bond(this);
    }
}
