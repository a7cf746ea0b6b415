package fmm.check;

/**
 * A market volatility beside the model's, in the quote's own convention.
 *
 * @param origin whether it was quoted, or how it was got from other quotes
 * @param error of the model's volatility, from the engine's numerical error
 */
public record QuoteFigures(double market, String origin, double model, double error) {}
