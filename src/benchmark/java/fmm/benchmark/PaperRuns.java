package fmm.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The paper's twenty Europeans to 1e-6 and its five Canaries to 2e-5, in one run beside release 0.2.0. */
final class PaperRuns {
    private static final List<String> MONEYNESS = List.of("1.2", "1.1", "1", "0.9", "0.8");

    private PaperRuns() {}

    static void run() throws IOException, InterruptedException {
        Path folder = Files.createDirectories(Launcher.WORK.resolve("paper"));
        Files.writeString(
                folder.resolve("europeans.yaml"),
                scenario(
                        "Europeans",
                        "1e-6",
                        IntStream.rangeClosed(2, 5)
                                .boxed()
                                .flatMap(end -> MONEYNESS.stream()
                                        .map(strike -> "{type: swaption, expiry: T1, end: T%s, strike: %s atm}"
                                                .formatted(end, strike)))
                                .toList()));
        Files.writeString(
                folder.resolve("canaries.yaml"),
                scenario(
                        "Canaries",
                        "2e-5",
                        MONEYNESS.stream()
                                .map(strike -> "{type: bermudan, exercise: [T1, T2, T3], end: T4, strike: %s}"
                                        .formatted(0.015 * Double.parseDouble(strike)))
                                .toList()));
        Launcher.Run before = Launcher.release().typicalPrice(folder, "pde");
        Launcher.Run now = Launcher.TODAY.typicalPrice(folder, "pde");
        Benchmarks.print("%nThe paper's Europeans and Canaries: 0.2.0, today, ratio of times");
        Benchmarks.print("  %s  %s  %.3f", describe(before), describe(now), now.seconds() / before.seconds());
    }

    private static String describe(Launcher.Run run) {
        long met = run.prices().stream()
                .filter(price -> price.get("toleranceMet").asBoolean())
                .count();
        return String.format(
                Locale.ROOT,
                "%.1f s, %d of %d tolerances met",
                run.seconds(),
                met,
                run.prices().size());
    }

    private static String scenario(String name, String tolerance, List<String> products) {
        return """
                format: 1
                name: %s
                market: {tenor: [0, 0.25, 0.5, 0.75, 1, 1.25], forwards: [0.01, 0.013, 0.014, 0.015, 0.016]}
                model: {volatility: [0.2, 0.15, 0.25, 0.26, 0.27], correlation: 0.5}
                engines: {pde: {method: pde, tolerance: %s}}
                products: {%s}
                """.formatted(
                        name,
                        tolerance,
                        IntStream.range(0, products.size())
                                .mapToObj(n -> "p" + n + ": " + products.get(n))
                                .collect(Collectors.joining(", ")));
    }
}
