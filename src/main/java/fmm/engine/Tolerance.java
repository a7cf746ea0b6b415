package fmm.engine;

/** An error to reach, relative to the price or to 0.001bp of notional if that is more. */
public record Tolerance(double relative) {
    /** Per unit notional; smaller prices are judged as if they were this large. */
    public static final double SMALLEST_PRICE = 1e-7;

    /** For a price per unit notional. */
    public double allowance(double price) {
        return relative * Math.max(Math.abs(price), SMALLEST_PRICE);
    }
}
