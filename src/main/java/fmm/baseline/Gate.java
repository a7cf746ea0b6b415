package fmm.baseline;

/**
 * A run held against a baseline.
 *
 * @param source the baseline file's name
 */
public record Gate(String source, Comparison comparison) {}
