package fmm.benchmark;

import fmm.numerics.kernel.KernelBenchmark;
import fmm.numerics.kernel.Kernels;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs every benchmark, and prints each beside its peer from the same run. */
public final class Benchmarks {
    /** Both simulations are charged for the four rates that the swaption depends on, although fmm moves five. */
    private static final int LIVE_RATES = 4;

    private Benchmarks() {}

    private enum Part {
        KERNELS,
        PDE,
        MONTE_CARLO,
        PAPER,
        HULL_WHITE,
        BOOK,
        SPARK,
        SPARK_DRIVER
    }

    /** @param arguments one list of parts, such as {@code pde,hull-white}, or {@code all} */
    public static void main(String[] arguments) throws RunnerException, IOException, InterruptedException {
        Launcher.TODAY.built();
        List<Part> parts = arguments[0].equals("all")
                ? List.of(Part.values())
                : Pattern.compile(",")
                        .splitAsStream(arguments[0])
                        .map(name -> Part.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_')))
                        .toList();
        for (Part part : parts) {
            switch (part) {
                case KERNELS -> kernels();
                case PDE -> BermudanRuns.grids();
                case MONTE_CARLO -> BermudanRuns.simulations();
                case PAPER -> PaperRuns.run();
                case HULL_WHITE -> HullWhiteRace.run();
                case BOOK -> BookRuns.run();
                case SPARK -> SparkRuns.againstThreads();
                case SPARK_DRIVER -> SparkRuns.largeBooks();
            }
        }
    }

    private static void kernels() throws RunnerException {
        Map<String, Double> nanoseconds = new HashMap<>();
        run(KernelBenchmark.class, 500, nanoseconds);
        run(EngineBenchmark.class, 2000, nanoseconds);

        print("%nKernels (%s), ns for each element: scalar, vector, ratio", Kernels.BEST.name());
        for (String kernel : List.of("normals", "lognormalStep", "stencil", "tridiagonalSweep")) {
            double scalar = nanoseconds.get(kernel + "scalar") / KernelBenchmark.LENGTH;
            double vector = nanoseconds.get(kernel + "vector") / KernelBenchmark.LENGTH;
            print("  %-18s %6.2f %6.2f %5.1f", kernel, scalar, vector, scalar / vector);
        }
        double rateSteps = LIVE_RATES * EngineBenchmark.STEPS;
        double peer = nanoseconds.get("peerSimulation") / EngineBenchmark.PEER_PATHS / rateSteps;
        double one = nanoseconds.get("simulationOnOneThread") / EngineBenchmark.PATHS / rateSteps;
        double two = nanoseconds.get("simulationOnTwoThreads") / EngineBenchmark.PATHS / rateSteps;
        print("Monte Carlo, ns for each rate and step");
        print("  finmath-lib        %6.2f", peer);
        print("  fmm, one thread    %6.2f  %.1f times finmath-lib", one, peer / one);
        print("  fmm, two threads   %6.2f  %.2f times one thread", two, one / two);
        double nodeSteps = Math.pow(EngineBenchmark.INTERVALS + 1, 3) * 2 * EngineBenchmark.INTERVALS;
        print("PDE, two threads");
        print(
                "  published grid, three rates: %.1f ns for each node and step",
                nanoseconds.get("publishedGrid") / nodeSteps);
        print("  forty-rate European:  %.2f s", nanoseconds.get("fortyRateEuropean") / 1e9);
        print("  twenty-rate Bermudan: %.2f s", nanoseconds.get("twentyRateBermudan") / 1e9);
    }

    private static void run(Class<?> benchmarks, int milliseconds, Map<String, Double> nanoseconds)
            throws RunnerException {
        TimeValue iteration = TimeValue.milliseconds(milliseconds);
        OptionsBuilder options = new OptionsBuilder();
        options.include(benchmarks.getName())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .warmupIterations(2)
                .warmupTime(iteration)
                .measurementIterations(5)
                .measurementTime(iteration)
                .shouldFailOnError(true);
        for (RunResult result : new Runner(options.build()).run()) {
            String name = result.getPrimaryResult().getLabel()
                    + Objects.requireNonNullElse(result.getParams().getParam("twin"), "");
            nanoseconds.put(name, result.getPrimaryResult().getStatistics().getPercentile(50));
        }
    }

    static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
