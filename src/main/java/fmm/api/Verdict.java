package fmm.api;

/** How a check or a validation came out. Only {@link #PASS} is green. */
public enum Verdict {
    /** It holds, and the numbers are precise enough for that to mean something. */
    PASS,
    /** The numbers are too imprecise to tell. */
    INCONCLUSIVE,
    /** It does not hold. */
    FAIL
}
