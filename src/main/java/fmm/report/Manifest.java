package fmm.report;

import fmm.numerics.kernel.Kernels;
import java.time.Duration;
import java.util.Objects;

/**
 * The content of {@code manifest.json}: what ran, and where. Everything that can differ between equal runs
 * goes here, so that the results do not have to hold it.
 *
 * @param kernel the version of the hot loops that ran
 * @param seconds from reading the input to the last verdict
 */
public record Manifest(
        int format, String version, String java, String system, String kernel, int threads, double seconds) {
    private static final int FORMAT = 1;

    public static Manifest ofThisRun(int threads, Duration elapsed) {
        return new Manifest(
                FORMAT,
                thisVersion(),
                System.getProperty("java.vendor") + " " + Runtime.version(),
                System.getProperty("os.name") + " " + System.getProperty("os.arch"),
                Kernels.BEST.name(),
                threads,
                elapsed.toMillis() / 1000.0);
    }

    public static String thisVersion() {
        return Objects.requireNonNullElse(Manifest.class.getPackage().getImplementationVersion(), "unpackaged");
    }
}
