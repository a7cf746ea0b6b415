package fmm.engine;

import java.util.List;

/**
 * The outcome of a {@link Refinement}: a row for each level but the last.
 *
 * @param largestValue the largest magnitude on the finest grid, which sets the rounding level
 * @param held what stayed fixed while the levels changed, for people
 */
public record Study(List<Row> rows, double largestValue, String held) {
    /** Differences over all nodes of the coarser grid, and at today's rates. */
    public record Row(int level, int finerLevel, double rms, double max, double atPrice) {}

    public Study {
        rows = List.copyOf(rows);
        if (!rows.stream().allMatch(row -> Double.isFinite(row.rms() + row.atPrice()))) {
            throw new PricingRefusal(
                    "a grid of the study overflowed and has no finite result", "Use more intervals or more steps.");
        }
    }
}
