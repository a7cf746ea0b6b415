package fmm.cli;

/** Of several, the highest applies. */
final class ExitStatus {
    static final int PASSED = 0;
    static final int NOT_PASSED = 1;
    static final int REFUSED = 2;
    static final int INTERNAL_ERROR = 3;

    private ExitStatus() {}
}
