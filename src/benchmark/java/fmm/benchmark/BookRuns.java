package fmm.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A book in which each option is calibrated, priced by two engines and checked. Release 0.2.0 has no booked trades. */
final class BookRuns {
    static final int TRADES = 1000;
    /** A command that takes a folder and a number of trades, and writes a scenario there. */
    private static final Path GENERATOR = Path.of(System.getProperty("fmm.book"));

    private BookRuns() {}

    static void run() throws IOException, InterruptedException {
        if (!starts("A calibrated book, every check passed")) {
            return;
        }
        double two = validate(TRADES, 2, "-Xmx750m");
        Benchmarks.print("  %,d trades, two threads, 750 MB of heap: %.0f s", TRADES, two);
        double one = validate(TRADES, 1, "-Xmx750m");
        Benchmarks.print("  one thread: %.0f s, %.2f times as long", one, one / two);
        double large = validate(10 * TRADES, 2, "-Xmx1700m");
        Benchmarks.print(
                "  %,d trades, two threads, 1,700 MB of heap: %.0f s, %.1f times as long",
                10 * TRADES, large, large / two);
    }

    /** Prints the title, and returns false if there is no generator. */
    static boolean starts(String title) {
        Benchmarks.print("%n%s", title);
        if (!Files.exists(GENERATOR)) {
            Benchmarks.print("  Left out, as there is no %s. Name a generator with -Dfmm.book.", GENERATOR);
        }
        return Files.exists(GENERATOR);
    }

    /** Returns its scenario file. */
    static Path generate(int trades) throws IOException, InterruptedException {
        Path folder = Launcher.WORK.resolve("book-" + trades);
        Launcher.require(
                new ProcessBuilder("python3", GENERATOR.toString(), folder.toString(), String.valueOf(trades)));
        return folder.resolve("book.yaml");
    }

    private static double validate(int trades, int threads, String heap) throws IOException, InterruptedException {
        return Launcher.TODAY.time(
                heap,
                "validate",
                generate(trades).toString(),
                "--threads",
                String.valueOf(threads),
                "--out",
                Launcher.WORK.resolve("report").toString());
    }
}
