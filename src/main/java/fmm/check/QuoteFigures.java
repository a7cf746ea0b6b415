package fmm.check;

import org.jspecify.annotations.Nullable;

/**
 * A market volatility beside the model's, in the quote's own convention.
 *
 * @param instrument null where the check is named after it
 * @param origin whether it was quoted, or how it was got from other quotes
 * @param error of the model's volatility, from the engine's numerical error
 */
public record QuoteFigures(@Nullable String instrument, double market, String origin, double model, double error) {}
