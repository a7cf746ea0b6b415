package fmm.engine.montecarlo;

/** Where the normal numbers come from. */
public enum Sampling {
    PSEUDO_RANDOM,
    SOBOL
}
