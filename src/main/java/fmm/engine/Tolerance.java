package fmm.engine;

/** An error to reach, relative to the price or to 0.001bp of notional if that is more. */
public record Tolerance(double relative) {
    /** Per unit notional; smaller prices are judged as if they were this large. */
    public static final double SMALLEST_PRICE = 1e-7;

    /** A derivative is less smooth than a price, and is asked for to one digit fewer. */
    private static final double SENSITIVITY_SLACK = 10;

    /** For a stencil's value per unit notional. */
    public double allowance(double value, BumpStencil stencil) {
        return relative
                * (stencil.isPrice() ? 1 : SENSITIVITY_SLACK)
                * Math.max(Math.abs(value), SMALLEST_PRICE / stencil.scale());
    }
}
