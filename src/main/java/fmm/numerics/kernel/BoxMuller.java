package fmm.numerics.kernel;

/** The bit fields and series that both versions of {@link Kernels#normals} use. */
final class BoxMuller {
    static final long ONE_BITS = 0x3ff0000000000000L;
    /** The top 40 bits give the radius, which then reaches 7.5 standard deviations. */
    static final int RADIUS_SHIFT = 12;

    static final long RADIUS_MASK = 0x000ffffffffff000L;
    /** Subtracting a number in [1, 2) from this gives the midpoint of a cell of (0, 1). */
    static final double RADIUS_TOP = 2 - 0x1p-41;
    /** The next 23 bits give an angle in a half circle, and the last bit says which half. */
    static final int ANGLE_SHIFT = 28;

    static final long ANGLE_MASK = 0x000fffffe0000000L;
    static final double ANGLE_MIDDLE = 1.5 - 0x1p-24;
    /** The series are for half the angle, where six terms are good to 2e-10. */
    static final double HALF_ANGLE_RANGE = Math.PI / 2;

    static final double S3 = -1.0 / 6;
    static final double S5 = 1.0 / 120;
    static final double S7 = -1.0 / 5040;
    static final double S9 = 1.0 / 362_880;
    static final double S11 = -1.0 / 39_916_800;
    static final double C2 = -1.0 / 2;
    static final double C4 = 1.0 / 24;
    static final double C6 = -1.0 / 720;
    static final double C8 = 1.0 / 40_320;
    static final double C10 = -1.0 / 3_628_800;

    private BoxMuller() {}
}
