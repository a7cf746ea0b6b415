package fmm.engine;

import fmm.numerics.Figures;
import java.util.List;

/**
 * A request to solve one problem at several resolutions.
 *
 * @param levels intervals per axis or steps per period, each a whole multiple of the one before
 * @param againstFinest compare each level with the last one instead of with the next
 */
public record Refinement(Direction direction, List<Integer> levels, boolean againstFinest) {
    public enum Direction {
        SPACE,
        TIME
    }

    public Refinement {
        levels = List.copyOf(levels);
    }

    public String describe() {
        return Figures.byRate(levels) + (direction == Direction.SPACE ? " intervals" : " steps");
    }
}
