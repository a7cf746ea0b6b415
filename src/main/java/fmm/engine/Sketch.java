package fmm.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a coarse grid shows of an option besides its price. It is for pictures: no verdict rests on it.
 *
 * @param boundary by exercise date; empty for a European
 * @param complete false if the grid has fewer factors than the option has live rates
 */
public record Sketch(@Nullable Surface surface, List<Threshold> boundary, boolean complete) {
    /**
     * Today's price per unit notional against today's levels of two rates.
     *
     * @param prices by level of the first rate, then of the second
     */
    public record Surface(RateAxis first, RateAxis second, List<List<Double>> prices) {}

    /** Evenly spaced levels of one rate. */
    public record RateAxis(int rate, List<Double> levels) {}

    /**
     * The swap rate beyond which the holder exercises on a tenor date.
     *
     * @param low the least that it is as the curve's slope moves by two standard deviations
     */
    public record Threshold(int date, double swapRate, double low, double high) {}
}
