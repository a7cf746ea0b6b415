package fmm.report;

import fmm.engine.Cluster;
import fmm.numerics.kernel.Kernels;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * What made a report, where and when.
 *
 * @param commit that fmm was built from; {@code -dirty} follows if the source differed from it
 * @param kernel the version of the hot loops that ran
 * @param cluster null if all the work was done here
 */
public record Provenance(
        String version,
        String commit,
        String java,
        String system,
        String kernel,
        String started,
        Cluster.@Nullable Usage cluster) {

    public static Provenance now() {
        Properties build = new Properties();
        try (InputStream file = Objects.requireNonNull(Provenance.class.getResourceAsStream("build.properties"))) {
            build.load(file);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        String commit = build.getProperty("commit", "");
        return new Provenance(
                build.getProperty("version", ""),
                commit.matches("\\p{XDigit}+")
                        ? commit + (build.getProperty("dirty", "").equals("true") ? "-dirty" : "")
                        : "unknown",
                System.getProperty("java.vendor") + " " + Runtime.version(),
                System.getProperty("os.name") + " " + System.getProperty("os.arch"),
                Kernels.BEST.name(),
                Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
                null);
    }

    public Provenance with(Cluster.@Nullable Usage used) {
        return new Provenance(version, commit, java, system, kernel, started, used);
    }

    String describe() {
        return "fmm %s (commit %s) on Java %s, %s, at %s".formatted(version, commit, java, system, started)
                + (cluster == null ? "" : ", with " + cluster.describe());
    }
}
