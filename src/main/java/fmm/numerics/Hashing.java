package fmm.numerics;

/** Random-looking numbers as a pure function of a key, for randomness that must not depend on the order of use. */
public final class Hashing {
    public static final long STEP = 0x9e3779b97f4a7c15L;
    public static final long FIRST_MIXER = 0xbf58476d1ce4e5b9L;
    public static final long SECOND_MIXER = 0x94d049bb133111ebL;

    private Hashing() {}

    /** SplitMix64's output number {@code index} from the state {@code key}. */
    public static long at(long key, long index) {
        long z = key + (index + 1) * STEP;
        z = (z ^ (z >>> 30)) * FIRST_MIXER;
        z = (z ^ (z >>> 27)) * SECOND_MIXER;
        return z ^ (z >>> 31);
    }

    public static double uniform(long key, long index) {
        return (double) (at(key, index) >>> 11) * 0x1p-53;
    }
}
