package fmm.engine.pde.principal;

import fmm.engine.pde.scheme.KinkSmoothing;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The nodes of one grid at which the holder exercises, as the first leg of a stencil found them. The other legs keep to
 * them: smoothing jumps when a pair of kinks appears on a line, and a fine bump would magnify that jump.
 */
final class ExerciseRegion {
    private record Place(int date, int line) {}

    private final Map<Place, BitSet> known = new ConcurrentHashMap<>();

    /** From any thread, each with its own lines. */
    BitSet on(int date, int line, double[] gain) {
        return known.computeIfAbsent(new Place(date, line), place -> KinkSmoothing.positive(gain));
    }
}
