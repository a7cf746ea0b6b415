package fmm.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;

/** What fmm adds to the settings that {@code spark-submit} was given. The user's own always win. */
final class SparkSettings {
    /** How long to wait while there is no executor at all. Spark itself would wait for ever. */
    static final String EXECUTOR_TIMEOUT = "spark.fmm.executorTimeout";

    private static final String EXECUTOR_OPTIONS = "spark.executor.defaultJavaOptions";

    /**
     * Far above Java's own. Every executor compiles the same code again, and on a core that it was given for pricing, so
     * only what is really hot should go to the optimising compiler.
     */
    private static final String COMPILE_THRESHOLDS =
            "-XX:Tier4InvocationThreshold=200000 -XX:Tier4MinInvocationThreshold=2000"
                    + " -XX:Tier4CompileThreshold=600000 -XX:Tier4BackEdgeThreshold=1600000";

    private SparkSettings() {}

    static SparkConf read() {
        SparkConf conf = new SparkConf()
                .setIfMissing("spark.app.name", "fmm")
                .setIfMissing("spark.log.level", "WARN")
                .setIfMissing(EXECUTOR_TIMEOUT, "15min");
        return conf.set(
                EXECUTOR_OPTIONS,
                String.join(" ", kernelOptions(), COMPILE_THRESHOLDS, conf.get(EXECUTOR_OPTIONS, ""))
                        .strip());
    }

    /** Those of the launcher's that concern the vector kernels. The heap, the collector and the log are the cluster's to choose. */
    private static String kernelOptions() {
        try (InputStream file = Objects.requireNonNull(SparkSettings.class.getResourceAsStream("jvm.options"))) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> Stream.of("--add-exports", "-XX:CompileCommand", "-Djdk.incubator.vector")
                            .anyMatch(line::startsWith))
                    .collect(Collectors.joining(" "));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** As many as were asked for, which may not all be there yet. */
    static int cores(SparkConf conf) {
        return Math.max(
                conf.getInt("spark.cores.max", 0),
                conf.getInt("spark.executor.instances", 0) * conf.getInt("spark.executor.cores", 1));
    }
}
