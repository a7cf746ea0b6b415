package fmm.engine.montecarlo.path;

/**
 * Independent standard normals for one block of paths after another. They belong to the block, whichever
 * thread runs it. Each thread needs its own instance.
 */
public interface Normals {
    /** Returns a key for whatever other randomness the block needs. */
    long startBlock(long block);

    /** For the next step, by factor and path; valid until the next call. */
    double[][] next(int factors);
}
