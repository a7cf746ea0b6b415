package fmm.check;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.Fixtures;
import fmm.check.law.Laws;
import fmm.check.study.SamplingError;
import fmm.engine.Cost;
import fmm.engine.Engine;
import fmm.engine.Execution;
import fmm.engine.NamedEngine;
import fmm.engine.Portfolio;
import fmm.engine.Price;
import fmm.engine.SamplingEngine;
import fmm.engine.Sensitivity;
import fmm.engine.external.PlugInEngine;
import fmm.engine.montecarlo.MonteCarloEngine;
import fmm.engine.montecarlo.path.Scheme;
import fmm.engine.pde.PdeEngine;
import fmm.model.Model;
import fmm.product.Bermudan;
import fmm.product.CapFloor;
import fmm.product.Option;
import fmm.product.Product;
import fmm.product.Side;
import fmm.product.Swaption;
import fmm.run.Runner;
import fmm.scenario.Environment;
import fmm.scenario.Located;
import fmm.scenario.Position;
import fmm.scenario.Remarks;
import fmm.scenario.Scenario;
import fmm.scenario.TradeOrigins;
import fmm.trade.Trade;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each law holds for a right engine, and goes red for one that breaks it. */
class LawsTest {
    private static final Model MODEL = Fixtures.flat(3, 0.04, 0.3, 0.7);
    private static final Laws LAWS = new Laws(MODEL, 0.01);
    private static final CapFloor CAP = new CapFloor(Side.PAYER, 1, 3, 0.04, CapFloor.Looking.BACKWARD);
    private static final Bermudan BERMUDAN = new Bermudan(Side.RECEIVER, List.of(1, 2), 3, 0.04);
    private static final Engine SIMULATION = Fixtures.sobol(262_144, 4, 1);

    /** Multiplies a right engine's prices by a factor that depends on the product. */
    private record Faulty(Engine right, ToDoubleFunction<Product> factor, double scatterOrder)
            implements SamplingEngine {
        @Override
        public Cost cost(Model model, Product product, long paths) {
            return Cost.of(0);
        }

        @Override
        public boolean hedges() {
            return false;
        }

        @Override
        public String describe() {
            return "faulty";
        }

        @Override
        public String method() {
            return right.method();
        }

        @Override
        public long seed() {
            return 1;
        }

        @Override
        public void admit(Model model, Product product) {}

        @Override
        public List<Price> price(Model model, List<Product> products, Execution execution) {
            List<Price> prices = right.price(model, products, execution);
            return IntStream.range(0, prices.size())
                    .mapToObj(i -> prices.get(i).times(factor.applyAsDouble(products.get(i))))
                    .toList();
        }

        /** The same paths give each sum and its parts. */
        @Override
        public List<Price> priceOnCommonPaths(Model model, List<Portfolio> portfolios, Execution execution) {
            List<Price> prices = ((SamplingEngine) right).priceOnCommonPaths(model, portfolios, execution);
            return IntStream.range(0, prices.size())
                    .mapToObj(i -> prices.get(i)
                            .plus(portfolios.get(i).holdings().stream()
                                    .mapToDouble(held -> held.weight()
                                            * (factor.applyAsDouble(held.product()) - 1)
                                            * prices.get(portfolios.indexOf(Portfolio.of(held.product())))
                                                    .value())
                                    .sum()))
                    .toList();
        }

        @Override
        public List<Price> sensitivity(
                Model model, List<Product> products, Sensitivity sensitivity, Execution execution) {
            throw new UnsupportedOperationException();
        }

        @Override
        public List<Scatter> scatter(Model model, Product product, List<Integer> paths, int runs, Execution execution) {
            return paths.stream()
                    .map(size -> new Scatter(size, Math.pow(size, -scatterOrder), size))
                    .toList();
        }
    }

    private static Verdict verdict(Engine engine, Product product, Function<Subject, Check> law) {
        Position here = Position.of(Path.of("test"));
        Subject subject = new Subject(new Trade("x", product, 1e6), new NamedEngine("e", engine));
        Scenario scenario = new Scenario(
                new Scenario.Heading("law", here, "", List.of(), List.of()),
                new Environment.SharedTenor(MODEL),
                List.of(subject.trade()),
                List.of(new Located<>(subject.engine(), here)),
                List.of(),
                List.of(new Located<>(law.apply(subject), here)),
                List.of(),
                1e-4,
                Remarks.NONE,
                TradeOrigins.NONE);
        return new Runner(Fixtures.EXECUTION).run(scenario).verdict();
    }

    private static void assertCatches(Product product, Function<Subject, Check> law, ToDoubleFunction<Product> fault) {
        for (Engine engine : List.of(PdeEngine.DEFAULT, SIMULATION)) {
            assertThat(verdict(engine, product, law)).isEqualTo(Verdict.PASS);
            Engine faulty = engine instanceof SamplingEngine
                    ? new Faulty(engine, fault, 0)
                    : new PlugInEngine(
                            "grid",
                            (model, priced, booking) ->
                                    Fixtures.price(engine, model, priced).times(fault.applyAsDouble(priced)));
            assertThat(verdict(faulty, product, law)).isEqualTo(Verdict.FAIL);
        }
    }

    @Test
    void martingale() {
        assertCatches(
                CAP, subject -> LAWS.martingale(subject.engine(), null), product -> product.end() == 3 ? 1.0002 : 1);
    }

    @Test
    void parity() {
        ToDoubleFunction<Product> payersHigh = product -> ((Option) product).side() == Side.PAYER ? 1.01 : 1;
        assertCatches(CAP, LAWS::parity, payersHigh);
        assertCatches(new Swaption(Side.RECEIVER, 1, 3, 0.045), LAWS::parity, payersHigh);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.7, 1.4})
    void bermudanBounds(double factor) {
        assertCatches(BERMUDAN, LAWS::bermudanBounds, product -> product instanceof Bermudan ? factor : 1);
    }

    @Test
    void backwardLooking() {
        assertCatches(
                CAP,
                LAWS::backwardLooking,
                product -> ((CapFloor) product).looking() == CapFloor.Looking.FORWARD ? 1.1 : 1);
    }

    /** The first bump spoils convexity alone, and the second makes the price rise with the strike. */
    @ParameterizedTest
    @CsvSource({"0.04, 1.1", "0.045, 1.6"})
    void strikeShape(double strike, double factor) {
        assertCatches(
                CAP,
                subject -> LAWS.strikeShape(subject, List.of(0.035, 0.04, 0.045)),
                product -> ((Option) product).strike() == strike ? factor : 1);
    }

    @Test
    void samplingError() {
        Function<Subject, Check> law = subject -> new SamplingError(subject, List.of(256, 1024, 4096, 16_384));
        assertThat(verdict(MonteCarloEngine.DEFAULT, CAP, law)).isEqualTo(Verdict.PASS);
        assertThat(verdict(SIMULATION, CAP, law)).isEqualTo(Verdict.PASS);
        assertThat(verdict(new Faulty(SIMULATION, product -> 1, 0.3), CAP, law)).isEqualTo(Verdict.FAIL);
        assertThat(verdict(SIMULATION, CAP, subject -> new SamplingError(subject, List.of(256, 512, 1024))))
                .isEqualTo(Verdict.INCONCLUSIVE);
    }

    /** The butterfly is worth far less than any one price's noise, but is never negative on a path. */
    @Test
    void aLawIsJudgedOnThePairedDifference() {
        Engine plain = Fixtures.monteCarlo(20_000, 4, 1, Scheme.PREDICTOR_CORRECTOR);

        assertThat(verdict(plain, CAP, subject -> LAWS.strikeShape(subject, List.of(0.039, 0.04, 0.041))))
                .isEqualTo(Verdict.PASS);
    }

    @Test
    void noiseDoesNotBuyAPass() {
        assertThat(verdict(SIMULATION, new Swaption(Side.PAYER, 1, 3, 0.13), LAWS::parity))
                .isEqualTo(Verdict.INCONCLUSIVE);
        Engine noisy = Fixtures.monteCarlo(2000, 4, 1, Scheme.PREDICTOR_CORRECTOR);
        assertThat(verdict(noisy, CAP, LAWS::parity)).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(verdict(Fixtures.monteCarlo(300, 4, 1, Scheme.PREDICTOR_CORRECTOR), CAP, LAWS::backwardLooking))
                .isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(verdict(noisy, CAP, subject -> LAWS.martingale(subject.engine(), null)))
                .isEqualTo(Verdict.INCONCLUSIVE);
    }
}
