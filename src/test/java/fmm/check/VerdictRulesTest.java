package fmm.check;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.Fixtures;
import fmm.check.study.Convergence;
import fmm.check.study.ErrorTable;
import fmm.check.value.Band;
import fmm.check.value.CloseTo;
import fmm.check.value.InsideInterval;
import fmm.check.value.OwnCheck;
import fmm.engine.NamedEngine;
import fmm.engine.Price;
import fmm.engine.Refinement;
import fmm.engine.Sample;
import fmm.engine.SamplingEngine;
import fmm.engine.Sensitivity;
import fmm.engine.Study;
import fmm.engine.pde.PdeEngine;
import fmm.model.Model;
import fmm.product.Bermudan;
import fmm.product.Side;
import fmm.trade.Trade;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule, on prices made up to sit on either side of it. */
class VerdictRulesTest {
    private static final NamedEngine PDE = new NamedEngine("pde", Fixtures.autoPde(1e-4));
    private static final NamedEngine MC = new NamedEngine("mc", Fixtures.sobol(1 << 20, 4, 1));
    private static final Subject SUBJECT = new Subject(new Trade("x", Fixtures.paperSwaption(2, 1), 1), PDE);

    private record Given(Price pde, Price mc, Study study) implements Evidence {
        @Override
        public Price price(Subject subject) {
            return subject.engine().name().equals(MC.name()) ? mc : pde;
        }

        @Override
        public Study study(Subject subject, Refinement refinement) {
            return study;
        }

        @Override
        public Model model() {
            return Fixtures.PAPER;
        }

        @Override
        public Price sensitivity(Subject subject, Sensitivity sensitivity) {
            return price(subject);
        }

        @Override
        public Price value(Request request) {
            throw new UnsupportedOperationException();
        }

        @Override
        public List<SamplingEngine.Scatter> scatter(Subject subject, List<Integer> paths, int runs) {
            throw new UnsupportedOperationException();
        }

        @Override
        public double missProbability() {
            return 1e-4;
        }
    }

    private static Price grid(double value, double error, boolean toleranceMet) {
        return new Price(value, error, toleranceMet, null, "");
    }

    private static Price simulated(double value, double standardError, long paying, double bias) {
        return Price.sampled(value, new Sample(standardError, 1e6, 1_000_000, paying, false, bias, null), true, "");
    }

    /** The half-width is 3.89 standard errors. */
    @ParameterizedTest
    @CsvSource({
        "inside,                        1.0038e-2, 0,      true,  1e-2, 1e-5,   5e5, 0,    PASS",
        "above,                         1.0040e-2, 0,      true,  1e-2, 1e-5,   5e5, 0,    FAIL",
        "below,                         0.9960e-2, 0,      true,  1e-2, 1e-5,   5e5, 0,    FAIL",
        "grid error explains the miss,  1.0040e-2, 2e-6,   true,  1e-2, 1e-5,   5e5, 0,    INCONCLUSIVE",
        "bias explains the miss,        1.0040e-2, 0,      true,  1e-2, 1e-5,   5e5, 2e-6, INCONCLUSIVE",
        "neither explains the miss,     1.0050e-2, 2e-6,   true,  1e-2, 1e-5,   5e5, 2e-6, FAIL",
        "wide interval,                 1e-2,      0,      true,  1e-2, 2.6e-5, 5e5, 0,    INCONCLUSIVE",
        "coarse grid,                   1e-2,      1.1e-4, true,  1e-2, 1e-5,   5e5, 0,    INCONCLUSIVE",
        "large bias,                    1e-2,      0,      true,  1e-2, 1e-5,   5e5, 2e-4, INCONCLUSIVE",
        "missed tolerance,              1e-2,      1e-6,   false, 1e-2, 1e-5,   5e5, 0,    INCONCLUSIVE",
        "missed tolerance and wrong,    2e-2,      1e-6,   false, 1e-2, 1e-5,   5e5, 0,    FAIL",
        "far out of the money,          1e-6,      0,      true,  1e-6, 2e-8,   1e4, 0,    PASS",
        "far out but over a tenth,      1e-6,      0,      true,  1e-6, 3e-8,   1e4, 0,    INCONCLUSIVE",
        "far out but over 0.01bp,       2e-5,      0,      true,  2e-5, 3e-7,   1e4, 0,    INCONCLUSIVE",
        "small but not far out,         1e-6,      0,      true,  1e-6, 2e-8,   5e5, 0,    INCONCLUSIVE",
        "few paths pay,                 1e-6,      0,      true,  1e-6, 1e-9,   99,  0,    INCONCLUSIVE",
        "no path pays,                  0,         0,      true,  0,    0,      0,   0,    INCONCLUSIVE"
    })
    void insideInterval(
            String name,
            double value,
            double error,
            boolean met,
            double mean,
            double standardError,
            double paying,
            double bias,
            Verdict expected) {
        Given given = new Given(grid(value, error, met), simulated(mean, standardError, (long) paying, bias), null);
        assertThat(new InsideInterval(SUBJECT, new Quantity.OfPrice(), MC, null, 0.01)
                        .judge(given)
                        .verdict())
                .as(name)
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"1.0019e-2, PASS", "1.0020e-2, FAIL"})
    void anExplicitConfidenceGivesThePlainInterval(double value, Verdict expected) {
        Given given = new Given(grid(value, 0, true), simulated(1e-2, 1e-5, 500_000, 0), null);
        assertThat(new InsideInterval(SUBJECT, new Quantity.OfPrice(), MC, 0.95, 0.01)
                        .judge(given)
                        .verdict())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"1.0054e-2, PASS", "1.0056e-2, FAIL"})
    void aSimulatedPriceBringsItsOwnNoise(double value, Verdict expected) {
        Given given = new Given(simulated(value, 1e-5, 500_000, 0), simulated(1e-2, 1e-5, 500_000, 0), null);
        assertThat(new InsideInterval(SUBJECT, new Quantity.OfPrice(), MC, null, 0.01)
                        .judge(given)
                        .verdict())
                .isEqualTo(expected);
    }

    /** Both allow 9 to 11. */
    @ParameterizedTest
    @CsvSource({
        "10.85, 0.1, true, false, PASS",
        "10.95, 0.1, true, false, INCONCLUSIVE",
        "9.05, 0.1, true, false, INCONCLUSIVE",
        "11.05, 0.1, true, false, INCONCLUSIVE",
        "11.1, 0.01, true, false, FAIL",
        "8.9, 0.01, true, false, FAIL",
        "10, 1.1, true, false, INCONCLUSIVE",
        "14, 2.1, true, false, FAIL",
        "10, 2.1, true, true, PASS",
        "12, 2.1, true, true, FAIL",
        "10, 0.1, false, false, INCONCLUSIVE"
    })
    void bandAndCloseTo(double value, double error, boolean met, boolean pin, Verdict expected) {
        Given given = new Given(grid(value, error, met), null, null);
        Quantity price = new Quantity.OfPrice();
        assertThat(new Band(SUBJECT, price, 9, 11, pin).judge(given).verdict()).isEqualTo(expected);
        assertThat(new CloseTo(SUBJECT, price, new CloseTo.Value(10), new Allowance(0, 0.1), pin)
                        .judge(given)
                        .verdict())
                .isEqualTo(expected);
        assertThat(new CloseTo(SUBJECT, price, new CloseTo.Value(10), new Allowance(1, 0), pin)
                        .judge(given)
                        .verdict())
                .isEqualTo(expected);
    }

    /** The range is 9 to 11. With a standard error of 0.1, noise takes 0.196 for a pass and 0.389 for a failure. */
    @ParameterizedTest
    @CsvSource({
        "10.80, 0,   0,   PASS",
        "10.81, 0,   0,   INCONCLUSIVE",
        "11.38, 0,   0,   INCONCLUSIVE",
        "11.40, 0,   0,   FAIL",
        "8.60,  0,   0,   FAIL",
        "10.75, 0.1, 0,   INCONCLUSIVE",
        "11.45, 0.1, 0,   INCONCLUSIVE",
        "10.60, 0,   0.3, INCONCLUSIVE",
        "9.25,  0,   0.3, PASS",
        "8.40,  0,   0.3, INCONCLUSIVE",
        "11.40, 0,   0.3, FAIL"
    })
    void noiseBiasAndTheDualityGapCountOnTheirOwnSides(double value, double bias, double gap, Verdict expected) {
        Sample.Exercise exercise = gap == 0 ? null : new Sample.Exercise(gap, 0, false, List.of());
        Price simulated =
                Price.sampled(value, new Sample(0.1, 1e6, 1_000_000, 500_000, false, bias, exercise), true, "");
        Given given = new Given(grid(10, 0, true), simulated, null);
        Quantity price = new Quantity.OfPrice();
        Allowance one = new Allowance(1, 0);
        OwnCheck.Rule own = new OwnCheck.Rule("near ten", (found, error) -> Math.abs(found - 10) <= 1);

        assertThat(List.<Check>of(
                        new Band(SUBJECT.with(MC), price, 9, 11, false),
                        new CloseTo(SUBJECT.with(MC), price, new CloseTo.Value(10), one, false),
                        new CloseTo(SUBJECT.with(MC), price, new CloseTo.Reference(PDE), one, false),
                        new CloseTo(SUBJECT, price, new CloseTo.Reference(MC), one, false),
                        new OwnCheck(SUBJECT.with(MC), own)))
                .allSatisfy(check -> {
                    assertThat(check.judge(given).verdict()).isEqualTo(expected);
                    assertThat(check.falseAlarmShares()).isOne();
                });
    }

    @ParameterizedTest
    @CsvSource({"10.85, PASS", "10.95, INCONCLUSIVE", "11.05, FAIL"})
    void anOwnConditionThatAllowsForTheErrorIsNotChargedTwice(double value, Verdict expected) {
        OwnCheck check = new OwnCheck(SUBJECT, new OwnCheck.Rule("under 11", (found, error) -> found + error < 11));

        assertThat(check.judge(new Given(grid(value, 0.1, true), null, null)).verdict())
                .isEqualTo(expected);
    }

    /** The interval reaches 3.89e-5, the grid's error is 2e-5, and the resolution allows 1e-4 or 5e-5. */
    @ParameterizedTest
    @CsvSource({
        "1.0055e-2, 0.01, PASS",
        "1.0055e-2, 0.005, INCONCLUSIVE",
        "1.0070e-2, 0.01, INCONCLUSIVE",
        "1.0085e-2, 0.01, FAIL"
    })
    void theErrorOfAnEngineThatSizesItselfWidensTheIntervalWithinTheResolution(
            double value, double resolution, Verdict expected) {
        Given given = new Given(grid(value, 2e-5, true), simulated(1e-2, 1e-5, 500_000, 0), null);
        Subject bySelfSizing = SUBJECT.with(new NamedEngine("pde", PdeEngine.DEFAULT));

        assertThat(new InsideInterval(bySelfSizing, new Quantity.OfPrice(), MC, null, resolution)
                        .judge(given)
                        .verdict())
                .isEqualTo(expected);
    }

    /** Under a tolerance, a Bermudan's hedge can make its interval far narrower than was asked. */
    @ParameterizedTest
    @CsvSource({"true, PASS", "false, INCONCLUSIVE"})
    void soDoesAnyGridsErrorAgainstAHedgedBermudan(boolean hedged, Verdict expected) {
        Given given = new Given(grid(1.0055e-2, 2e-5, true), simulated(1e-2, 1e-5, 500_000, 0), null);
        Subject bermudan =
                new Subject(new Trade("b", new Bermudan(Side.PAYER, List.of(1, 2), 3, 0.01), 1), SUBJECT.engine());
        NamedEngine simulation = hedged ? new NamedEngine("mc", Fixtures.simulationTo(1e-3, 1)) : MC;

        assertThat(new InsideInterval(bermudan, new Quantity.OfPrice(), simulation, null, 0.01)
                        .judge(given)
                        .verdict())
                .isEqualTo(expected);
    }

    @Test
    void anImpreciseReferenceOrAMissingVolatilityCannotPass() {
        Given given = new Given(grid(10, 0, true), simulated(10, 2, 500_000, 0), null);
        assertThat(new CloseTo(SUBJECT, new Quantity.OfPrice(), new CloseTo.Reference(MC), new Allowance(1, 0), false)
                        .judge(given)
                        .verdict())
                .isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(new Band(SUBJECT, new Quantity.OfImpliedVolatility(), 0, 1, false)
                        .judge(given)
                        .verdict())
                .isEqualTo(Verdict.INCONCLUSIVE);
    }

    @ParameterizedTest
    @CsvSource({
        "16e-6, 4e-6, 1e-6, PASS",
        "4e-6, 2e-6, 1e-6, FAIL",
        "64e-6, 0.9e-6, 1e-6, FAIL",
        "16e-15, 4e-15, 1e-15, INCONCLUSIVE",
        "1e-6, 0, 0, INCONCLUSIVE"
    })
    void convergence(double first, double second, double third, Verdict expected) {
        Refinement refinement = new Refinement(Refinement.Direction.SPACE, List.of(8, 16, 32, 64), false);
        Study study = new Study(List.of(row(8, first), row(16, second), row(32, third)), 1, "");
        assertThat(new Convergence(SUBJECT, refinement, 2, 0.3)
                        .judge(new Given(null, null, study))
                        .verdict())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"1.01e-6, 2e-6, PASS", "1.03e-6, 2e-6, FAIL", "1e-6, 2e-7, FAIL"})
    void errorTable(double rms, double max, Verdict expected) {
        Refinement refinement = new Refinement(Refinement.Direction.SPACE, List.of(8, 16), true);
        Given given = new Given(null, null, new Study(List.of(row(8, 1e-6)), 1, ""));
        assertThat(new ErrorTable(SUBJECT, refinement, List.of(rms), List.of(max), 0.02)
                        .judge(given)
                        .verdict())
                .isEqualTo(expected);
    }

    private static Study.Row row(int level, double rms) {
        return new Study.Row(level, 2 * level, rms, 2 * rms, rms);
    }

    @ParameterizedTest
    @CsvSource({"-1.0038e-2, PASS", "-1.0040e-2, FAIL", "1e-2, FAIL"})
    void aSensitivityIsJudgedLikeAPrice(double value, Verdict expected) {
        Given given = new Given(grid(value, 0, true), simulated(-1e-2, 1e-5, 500_000, 0), null);
        Quantity delta = new Quantity.OfSensitivity(new Sensitivity(Sensitivity.Kind.DELTA, 2));
        assertThat(new InsideInterval(SUBJECT, delta, MC, null, 0.01)
                        .judge(given)
                        .verdict())
                .isEqualTo(expected);
        assertThat(new Band(SUBJECT, delta, -1.0039e-2, -1e-2, false)
                        .judge(given)
                        .verdict())
                .isEqualTo(expected);
    }
}
