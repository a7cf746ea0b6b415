package fmm.engine.pde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fmm.Fixtures;
import fmm.engine.Price;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.model.Volatility;
import fmm.product.Side;
import fmm.product.Swaption;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Below a tolerance of 1e-5 a European on a few rates that grow little is solved on Hermite axes, and at it on finite differences. */
class LastDigitsTest {
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("fmm.sweep", 4));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theTwoKindsOfAxisAgreeWithinTheirErrors(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int start = random.nextInt(1, 6);
        int end = start + random.nextInt(2, 6);
        Model flat = seed % 2 == 0
                ? Fixtures.flat(
                        end, 0.04, random.nextDouble(0.1, 0.25) / Math.sqrt(start), random.nextDouble(0.2, 0.95))
                : Fixtures.flat(
                        Dynamics.normal(end), 0.04, random.nextDouble(0.005, 0.015), random.nextDouble(0.2, 0.95));
        Model model = flat.with(new Volatility.Scaled(
                flat.volatility(), random.doubles(end, 0.6, 1.2).boxed().toList()));
        Swaption terms = new Swaption(
                random.nextBoolean() ? Side.PAYER : Side.RECEIVER, start, end, random.nextDouble(0.035, 0.048));

        Price polynomial = Fixtures.price(Fixtures.autoPde(9e-6), model, terms);
        Price differences = Fixtures.price(Fixtures.autoPde(1e-5), model, terms);

        System.out.printf(
                Locale.ROOT,
                "sweep %d: errors %.1e and %.1e, apart %.1e%n",
                seed,
                polynomial.error() / differences.value(),
                differences.error() / differences.value(),
                polynomial.value() / differences.value() - 1);
        assertThat(polynomial.value()).isCloseTo(differences.value(), within(polynomial.error() + differences.error()));
    }

    /** By quadrature with a simulated drift correction, good to 3e-6. */
    @ParameterizedTest
    @CsvSource({"3, 1.2, 5.0111337e-06", "3, 0.8, 0.00134074009", "5, 1, 5.35637917e-4"})
    void thePapersSwaptionsReachSixDigits(int end, double moneyness, double reference) {
        Price price = Fixtures.price(Fixtures.autoPde(1e-6), Fixtures.PAPER, Fixtures.paperSwaption(end, moneyness));

        assertThat(price.toleranceMet()).isTrue();
        assertThat(price.value()).isCloseTo(reference, within(price.error() + 3e-6 * reference));
    }
}
