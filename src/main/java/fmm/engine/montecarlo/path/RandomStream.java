package fmm.engine.montecarlo.path;

import fmm.numerics.Hashing;

/** The uses of one seed, whose numbers are independent of each other. */
public enum RandomStream {
    PRICING(1),
    BIAS(2),
    TRAINING(3),
    DUAL_OUTER(4),
    DUAL_INNER(5),
    SCATTER(6),
    SECOND_PRICING(7),
    /** Its own, so that a default engine is a witness for one that is given Sobol points on the same seed. */
    FIRST_RUN(8);

    private final long id;

    RandomStream(long id) {
        this.id = id;
    }

    public long key(long seed) {
        return Hashing.at(Hashing.at(seed, 0), id);
    }
}
