package fmm.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Books on two executor processes of one core each, on this machine. */
final class SparkRuns {
    /** One pair of runs can be off by a fifth on a shared machine. */
    private static final int ROUNDS = 5;

    private static final int LARGE_BOOK = 100_000;
    private static final Path ON_CLUSTER = Launcher.WORK.resolve("cluster-report");

    private static final String CHEAP_ENGINES = """
            engines:
              pde: {method: pde}
              exact: {method: closed-form, types: [swap, swaption, cap, floor]}
            checks:
              - {type: close-to, engine: pde, reference: exact, relative: 0.05%, of-notional: 0.05bp}
            """;

    private static final String STRESSES = IntStream.of(-50, -40, -30, -20, -10, 10, 20, 30, 40, 50)
            .mapToObj(move -> "  by%s: {parallel: %sbp}\n".formatted(move, move))
            .collect(Collectors.joining("", "stresses:\n", ""));

    private static final String CHALLENGERS = """
            challengers:
              one-factor: {dynamics: hull-white, mean-reversion: 3%, volatility: *fitted}
              tight: {dynamics: normal, correlation: {exponential: 0.02}, volatility: *fitted}
              shifted: {dynamics: shifted-lognormal, shift: 3%, correlation: {exponential: 0.05}, volatility: *fitted}
            """;

    private static final String CHEAP_CHALLENGERS = """
            challengers:
              none: {dynamics: hull-white, mean-reversion: 0, volatility: *fitted}
              slow: {dynamics: hull-white, mean-reversion: 1%, volatility: *fitted}
              fast: {dynamics: hull-white, mean-reversion: 5%, volatility: *fitted}
            """;

    private SparkRuns() {}

    static void againstThreads() throws IOException, InterruptedException {
        if (!BookRuns.starts("The calibrated book on Spark, from reading to the last verdict")) {
            return;
        }
        build();
        Path book = BookRuns.generate(BookRuns.TRADES);
        double[] ratios = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            ratios[round] = ratioOfTimes(book);
        }
        Arrays.sort(ratios);
        Benchmarks.print("  median ratio %.2f", ratios[ROUNDS / 2]);
    }

    private static double ratioOfTimes(Path book) throws IOException, InterruptedException {
        Path local = Launcher.WORK.resolve("report");
        JsonNode cluster = submit(book, "1g");
        Launcher.TODAY.time("", "validate", book.toString(), "--threads", "2", "--out", local.toString());
        if (Files.mismatch(local.resolve("results.json"), ON_CLUSTER.resolve("results.json")) >= 0) {
            throw new IOException("The results differ.");
        }
        double threads = manifest(local).get("seconds").asDouble();
        double start = cluster.at("/cluster/startSeconds").asDouble();
        double executors = cluster.get("seconds").asDouble() - start;
        Benchmarks.print(
                "  two threads %.1f s; two executors %.1f s after a start of %.1f s; ratio %.2f",
                threads, executors, start, executors / threads);
        return executors / threads;
    }

    /** The first run gives what the jobs cost, and the others what the driver can bear. */
    static void largeBooks() throws IOException, InterruptedException {
        if (!BookRuns.starts("Large books on Spark, with 3 GB of heap for the driver")) {
            return;
        }
        build();
        measure(BookRuns.TRADES, "with stresses and challengers", book -> varied(book, CHALLENGERS));
        measure(
                LARGE_BOOK / 10,
                "on cheap engines, with stresses and challengers",
                book -> varied(cheap(book), CHEAP_CHALLENGERS));
        measure(LARGE_BOOK, "on cheap engines", SparkRuns::cheap);
    }

    private static String cheap(String book) {
        return book.replaceFirst("dynamics: .*\\s+correlation: .*", "dynamics: hull-white\n  mean-reversion: 3%")
                .replaceFirst("(?s)engines:.*", CHEAP_ENGINES);
    }

    private static String varied(String book, String challengers) {
        return book.replaceFirst("volatility:", "volatility: &fitted") + STRESSES + challengers;
    }

    private static void measure(int trades, String how, UnaryOperator<String> change)
            throws IOException, InterruptedException {
        Path book = BookRuns.generate(trades);
        Files.writeString(book, change.apply(Files.readString(book)));
        long started = System.nanoTime();
        JsonNode manifest = submit(book, "3g");
        Benchmarks.print(
                "  %,d trades %s: %.0f s, of which the executors worked for %s s; results.json has %.0f MB",
                trades,
                how,
                (double) (System.nanoTime() - started) / 1e9,
                manifest.get("cluster").findValuesAsText("seconds"),
                (double) Files.size(ON_CLUSTER.resolve("results.json")) / 1e6);
    }

    private static void build() throws IOException, InterruptedException {
        Launcher.require(new ProcessBuilder("mvn", "--batch-mode", "--quiet", "-Pspark", "-Dquick", "package"));
    }

    private static JsonNode submit(Path book, String heap) throws IOException, InterruptedException {
        Launcher.require(new ProcessBuilder(
                "examples/spark/submit",
                "--driver-memory",
                heap,
                "target/fmm-spark.jar",
                "validate",
                book.toString(),
                "--out",
                ON_CLUSTER.toString()));
        return manifest(ON_CLUSTER);
    }

    private static JsonNode manifest(Path report) throws IOException {
        return new ObjectMapper().readTree(report.resolve("manifest.json").toFile());
    }
}
