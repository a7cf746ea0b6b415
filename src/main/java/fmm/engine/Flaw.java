package fmm.engine;

/**
 * A mistake that an engine makes on purpose, so that {@code fmm mutate} can see whether a suite notices. Each
 * changes a coefficient or a choice that is made before the hot loops. No scenario can ask for one.
 */
public enum Flaw {
    NONE,
    NO_DRIFT,
    REVERSED_DRIFT,
    NO_KINK_SMOOTHING,
    FIRST_ORDER_STEPS;

    /** What the no-arbitrage drift is multiplied by. */
    public double driftFactor() {
        return switch (this) {
            case NO_DRIFT -> 0;
            case REVERSED_DRIFT -> -1;
            default -> 1;
        };
    }
}
