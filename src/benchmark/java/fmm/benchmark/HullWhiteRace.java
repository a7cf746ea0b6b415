package fmm.benchmark;

import fmm.engine.Execution;
import fmm.engine.Tolerance;
import fmm.engine.pde.PdeEngine;
import fmm.engine.pde.claim.Layout;
import fmm.market.Market;
import fmm.market.Tenor;
import fmm.model.Correlation;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.model.Volatility;
import fmm.numerics.Workers;
import fmm.product.Bermudan;
import fmm.product.Side;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A hundred random Hull-White Bermudans to 1e-4 on one thread, beside QuantLib's finite differences. */
final class HullWhiteRace {
    private static final int TRADES = 100;
    /** As in the script that times QuantLib. */
    private static final int BEST_OF = 3;

    private static final double ACCURACY = 1e-4;
    private static final String PYTHON = System.getProperty("fmm.python");

    private record Trade(Model model, Bermudan terms, double volatility) {
        double price(double tolerance, Workers workers) {
            return new PdeEngine(new Layout.Auto(), null, new Tolerance(tolerance), null)
                    .price(model, List.of(terms), new Execution(workers, Execution.Progress.SILENT))
                    .get(0)
                    .value();
        }

        String line(double reference) {
            return Stream.of(
                            terms.start(),
                            terms.end(),
                            terms.side() == Side.PAYER ? 1 : 0,
                            terms.strike(),
                            model.market().forward(1),
                            model.dynamics().meanReversion(),
                            volatility,
                            reference,
                            ACCURACY)
                    .map(String::valueOf)
                    .collect(Collectors.joining(" ", "", "\n"));
        }
    }

    private HullWhiteRace() {}

    static void run() throws IOException, InterruptedException {
        Benchmarks.print("%nHull-White Bermudans to 1e-4, one thread");
        try {
            Launcher.require(new ProcessBuilder(PYTHON, "-c", "import QuantLib"));
        } catch (IOException absent) {
            Benchmarks.print("  Left out, as %s has no QuantLib. On Debian: apt-get install quantlib-python", PYTHON);
            return;
        }
        List<Trade> trades =
                IntStream.range(0, TRADES).mapToObj(HullWhiteRace::draw).toList();
        double[] own = new double[TRADES];
        StringBuilder lines = new StringBuilder();
        try (Workers workers = new Workers(1)) {
            // This also has the JIT compile the engine.
            double[] references = trades.stream()
                    .mapToDouble(trade -> trade.price(ACCURACY / 100, workers))
                    .toArray();
            for (int n = 0; n < TRADES; n++) {
                double price = 0;
                own[n] = Double.POSITIVE_INFINITY;
                for (int run = 0; run < BEST_OF; run++) {
                    long started = System.nanoTime();
                    price = trades.get(n).price(ACCURACY, workers);
                    own[n] = Math.min(own[n], (double) (System.nanoTime() - started) / 1e9);
                }
                if (Math.abs(price / references[n] - 1) > ACCURACY) {
                    throw new IllegalStateException("trade " + n + " is not within the accuracy");
                }
                lines.append(trades.get(n).line(references[n]));
            }
        }
        Path answers = Launcher.require(new ProcessBuilder(PYTHON, "src/benchmark/python/quantlib_bermudans.py")
                .redirectInput(Launcher.write("bermudans.txt", lines.toString()).toFile()));
        double[] peer = Files.readAllLines(answers).stream()
                .mapToDouble(line -> Double.parseDouble(line.substring(0, line.indexOf(' '))))
                .toArray();
        double[] ratios = IntStream.range(0, TRADES)
                .mapToDouble(n -> own[n] / peer[n])
                .sorted()
                .toArray();
        Benchmarks.print(
                "  mean ms for a trade: QuantLib %.1f, fmm %.1f",
                Arrays.stream(peer).sum() * 1e3 / TRADES, Arrays.stream(own).sum() * 1e3 / TRADES);
        Benchmarks.print(
                "  ratio of times: median %.3f, worst %.3f; fmm is faster on %d of %d",
                ratios[TRADES / 2],
                ratios[TRADES - 1],
                Arrays.stream(ratios).filter(ratio -> ratio < 1).count(),
                TRADES);
    }

    private static Trade draw(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int first = random.nextInt(1, 6);
        int end = first + random.nextInt(4, 21);
        Tenor tenor = Tenor.of(
                IntStream.rangeClosed(0, end).mapToObj(year -> (double) year).toList());
        double forward = random.nextDouble(0.02, 0.05);
        double volatility = random.nextDouble(0.006, 0.012);
        Model model = new Model(
                new Market(tenor, Collections.nCopies(end, forward)),
                Dynamics.hullWhite(tenor, random.nextDouble(0.01, 0.08)),
                new Volatility.Constant(Collections.nCopies(end, volatility)),
                1,
                Correlation.constant(end, 1));
        Side side = random.nextBoolean() ? Side.PAYER : Side.RECEIVER;
        return new Trade(
                model,
                new Bermudan(
                        side,
                        IntStream.range(first, end).boxed().toList(),
                        end,
                        forward + random.nextDouble(-0.01, 0.01)),
                volatility);
    }
}
