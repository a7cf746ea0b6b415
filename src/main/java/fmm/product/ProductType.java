package fmm.product;

/** The kinds of product that a scenario can name. */
public enum ProductType {
    SWAPTION,
    BERMUDAN,
    CAP,
    FLOOR,
    SWAP,
    BOND;

    public static ProductType of(Product product) {
        if (product instanceof CapFloor terms) {
            return terms.side() == Side.PAYER ? CAP : FLOOR;
        }
        if (product instanceof Option) {
            return product instanceof Swaption ? SWAPTION : BERMUDAN;
        }
        return product instanceof Swap ? SWAP : BOND;
    }

    public boolean isCapOrFloor() {
        return this == CAP || this == FLOOR;
    }

    public boolean isRightToSwap() {
        return this == SWAPTION || this == BERMUDAN;
    }
}
