package fmm.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Books on two executor processes of one core each, on this machine. */
final class SparkRuns {
    private static final int LARGE_BOOK = 100_000;
    private static final Path ON_CLUSTER = Launcher.WORK.resolve("cluster-report");

    private static final String CHEAP_ENGINES = """
            engines:
              pde: {method: pde}
              exact: {method: closed-form, types: [swap, swaption, cap, floor]}
            checks:
              - {type: close-to, engine: pde, reference: exact, relative: 0.05%, of-notional: 0.05bp}
            """;

    private SparkRuns() {}

    static void againstThreads() throws IOException, InterruptedException {
        if (!BookRuns.starts("The calibrated book on Spark, from reading to the last verdict")) {
            return;
        }
        Path book = BookRuns.generate(BookRuns.TRADES);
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
    }

    /** Under Hull-White, whose engines are cheap. */
    static void largeBook() throws IOException, InterruptedException {
        if (!BookRuns.starts("A large book on Spark, with 3 GB of heap for the driver")) {
            return;
        }
        Path book = BookRuns.generate(LARGE_BOOK);
        Files.writeString(
                book,
                Files.readString(book)
                        .replaceFirst("dynamics: .*\\s+correlation: .*", "dynamics: hull-white\n  mean-reversion: 3%")
                        .replaceFirst("(?s)engines:.*", CHEAP_ENGINES));
        JsonNode manifest = submit(book, "3g");
        Benchmarks.print(
                "  %,d trades: %.0f s to the last verdict; the executors worked for %s s",
                LARGE_BOOK,
                manifest.get("seconds").asDouble(),
                manifest.get("cluster").findValuesAsText("seconds"));
    }

    private static JsonNode submit(Path book, String heap) throws IOException, InterruptedException {
        Launcher.require(new ProcessBuilder("mvn", "--batch-mode", "--quiet", "-Pspark", "-Dquick", "package"));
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
