package fmm.check;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.Command;
import fmm.Fixtures;
import fmm.Inputs;
import fmm.run.Runner;
import fmm.run.ScenarioResult;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Default engines conclude on ordinary work. {@code -Dfmm.sweep=200} runs the sweep that docs/checks.md reports. */
class OrdinaryScenariosTest {
    @TempDir
    private Path folder;

    /** Up to ten rates, any dynamics, and a strike within two standard deviations. */
    private static String scenario(int seed) {
        SplittableRandom random = new SplittableRandom(1000 + seed);
        int end = random.nextInt(2, 11);
        int start = random.nextInt(1, end);
        double period = List.of(0.25, 0.5, 1.0, 1.0).get(random.nextInt(4));
        double forward = random.nextDouble(0.02, 0.05);
        double move = Math.min(random.nextDouble(0.005, 0.012), 0.4 * forward);
        double beta = random.nextDouble(0.3, 0.8);
        double shift = seed % 4 == 2 ? 0.02 : 0;
        String dynamics = switch (seed % 4) {
            case 0 -> "volatility: " + move / forward;
            case 1 -> "dynamics: normal, volatility: " + move;
            case 2 -> "dynamics: shifted-lognormal, shift: 2%, volatility: " + move / (forward + shift);
            default -> "dynamics: cev, beta: " + beta + ", volatility: " + move / Math.pow(forward, beta);
        };
        double away = random.nextDouble(-2, 2) * move * Math.sqrt(start * period);
        double strike = seed % 4 == 1 ? forward + away : (forward + shift) * Math.exp(away / (forward + shift)) - shift;
        String side = random.nextBoolean() ? "payer" : "receiver";
        int kind = random.nextInt(4);
        String product = switch (kind) {
            case 0 -> "type: bermudan, side: %s, exercise: {from: T%d, to: T%d}".formatted(side, start, end - 1);
            case 1 -> "type: %s, start: T%d".formatted(side.equals("payer") ? "cap" : "floor", start);
            default -> "type: swaption, side: %s, expiry: T%d".formatted(side, start);
        };
        String further = switch (random.nextInt(6)) {
            case 0 -> "{type: inside-interval, engine: pde, interval: mc, of: delta}";
            case 1 -> "{type: inside-interval, engine: pde, interval: mc, of: vega}";
            case 2 -> kind == 0 ? "{type: bermudan-bounds}" : "{type: parity}";
            case 3 -> "{type: close-to, engine: mc, reference: pde, relative: 1%}";
            case 4 -> "{type: inside-interval, engine: pde, interval: mc, of: delta R" + (start + 1) + "}";
            default -> "{type: martingale}";
        };
        return """
                format: 1
                name: ordinary
                market: {tenor: {every: %s, until: %s}, forwards: %s}
                model: {%s, correlation: %s}
                products: {p: {%s, end: T%d, strike: %s}}
                checks: [{type: inside-interval, engine: pde, interval: mc}, %s]
                """.formatted(
                        period,
                        period * end,
                        forward,
                        dynamics,
                        random.nextBoolean()
                                ? random.nextDouble(0.6, 0.95)
                                : "{exponential: " + random.nextDouble(0.02, 0.15) + "}",
                        product,
                        end,
                        strike,
                        further);
    }

    private Verdict run(int seed) {
        long started = System.nanoTime();
        ScenarioResult result =
                new Runner(Fixtures.EXECUTION).run(Inputs.read(Command.write(folder, "s.yaml", scenario(seed))));
        System.out.printf(
                Locale.ROOT,
                "ordinary %d: %s in %.1f s%n",
                seed,
                result.verdict(),
                (System.nanoTime() - started) / 1e9);
        if (result.verdict() != Verdict.PASS) {
            System.out.println(scenario(seed) + result.notPassed());
        }
        return result.verdict();
    }

    @Test
    void nearlyAllPassAndNoneFails() {
        List<Verdict> verdicts = IntStream.range(
                        Integer.getInteger("fmm.sweep.from", 0), Integer.getInteger("fmm.sweep", 6))
                .mapToObj(this::run)
                .toList();

        assertThat(verdicts).doesNotContain(Verdict.FAIL);
        assertThat(verdicts).filteredOn(Verdict.PASS::equals).hasSizeGreaterThanOrEqualTo((int)
                Math.ceil(0.98 * verdicts.size()));
    }
}
