package fmm.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A book in which each option is calibrated, priced by two engines and checked. Release 0.2.0 has no booked trades. */
final class BookRuns {
    private static final int TRADES = 1000;
    /** A command that takes a folder and a number of trades, and writes a scenario there. */
    private static final Path GENERATOR = Path.of(System.getProperty("fmm.book"));

    private BookRuns() {}

    static void run() throws IOException, InterruptedException {
        Benchmarks.print("%nA calibrated book, every check passed");
        if (!Files.exists(GENERATOR)) {
            Benchmarks.print("  Left out, as there is no %s. Name a generator with -Dfmm.book.", GENERATOR);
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

    private static double validate(int trades, int threads, String heap) throws IOException, InterruptedException {
        String folder = Launcher.WORK.resolve("book-" + trades).toString();
        Launcher.require(new ProcessBuilder("python3", GENERATOR.toString(), folder, String.valueOf(trades)));
        return Launcher.TODAY.time(
                heap, "validate", folder, "--threads", String.valueOf(threads), "--out", folder + "-report");
    }
}
