package fmm.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A checkout's {@code fmm} command, which is timed over whole runs as a user would time it. */
record Launcher(Path checkout) {
    static final Path WORK = Path.of("target", "benchmark", "runs").toAbsolutePath();
    static final Launcher TODAY = new Launcher(Path.of("").toAbsolutePath());

    private static final String RELEASE_COMMIT = "fa1cfee";

    record Run(double seconds, JsonNode results) {
        List<JsonNode> prices() {
            List<JsonNode> prices = new ArrayList<>();
            results.get("scenarios").forEach(scenario -> scenario.get("prices").forEach(prices::add));
            return prices;
        }
    }

    /** Release 0.2.0, from this repository's history. */
    static Launcher release() throws IOException, InterruptedException {
        Path folder = WORK.resolve("release-0.2.0");
        if (!Files.exists(folder.resolve("fmm"))) {
            Files.createDirectories(folder);
            String archive = WORK.resolve("release.tar").toString();
            require(new ProcessBuilder("git", "archive", "--output", archive, RELEASE_COMMIT));
            require(new ProcessBuilder("tar", "-xf", archive, "-C", folder.toString()));
        }
        return new Launcher(folder).built();
    }

    Launcher built() throws IOException, InterruptedException {
        time("", "--version");
        return this;
    }

    Run price(Path scenario, String engine) throws IOException, InterruptedException {
        double seconds = time("", "price", scenario.toString(), "--engine", engine, "--json");
        return new Run(seconds, new ObjectMapper().readTree(WORK.resolve("out").toFile()));
    }

    /** The run with the median time of three, unless one takes so long that the machine's hiccups do not matter. */
    Run typicalPrice(Path scenario, String engine) throws IOException, InterruptedException {
        Run first = price(scenario, engine);
        return first.seconds() > 8
                ? first
                : Stream.of(first, price(scenario, engine), price(scenario, engine))
                        .sorted(Comparator.comparingDouble(Run::seconds))
                        .toList()
                        .get(1);
    }

    /** In seconds; the run must exit with 0. */
    double time(String javaOptions, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(checkout.resolve("fmm").toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder process = new ProcessBuilder(command).directory(checkout.toFile());
        process.environment().put("FMM_JAVA_OPTS", javaOptions);
        long started = System.nanoTime();
        require(process);
        return (double) (System.nanoTime() - started) / 1e9;
    }

    /** Runs a process that must succeed, and returns the file that holds its output. */
    static Path require(ProcessBuilder process) throws IOException, InterruptedException {
        Files.createDirectories(WORK);
        Path out = WORK.resolve("out");
        Path errors = WORK.resolve("errors");
        int status = process.redirectOutput(out.toFile())
                .redirectError(errors.toFile())
                .start()
                .waitFor();
        if (status != 0) {
            throw new IOException(process.command() + " exited with " + status + ": " + Files.readString(errors));
        }
        return out;
    }

    static Path write(String name, String text) throws IOException {
        Files.createDirectories(WORK);
        return Files.writeString(WORK.resolve(name), text);
    }
}
