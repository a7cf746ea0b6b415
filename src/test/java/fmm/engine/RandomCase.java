package fmm.engine;

import fmm.market.Market;
import fmm.market.Tenor;
import fmm.model.Correlation;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.model.Volatility;
import fmm.product.Bermudan;
import fmm.product.Bond;
import fmm.product.CapFloor;
import fmm.product.Option;
import fmm.product.Product;
import fmm.product.Side;
import fmm.product.Swap;
import fmm.product.Swaption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A model and a product of up to four live rates, drawn from a seed, over everything that a scenario can say. */
record RandomCase(Model model, Product product) {
    static RandomCase of(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int start = random.nextInt(1, 5);
        int end = start + random.nextInt(1, 5);
        List<Double> times = new ArrayList<>(List.of(0.0));
        for (int k = 1; k <= end; k++) {
            times.add(times.get(k - 1) + random.nextDouble(0.2, 1));
        }
        Dynamics.Kind kind = Dynamics.Kind.values()[seed % 4];
        boolean negative = kind == Dynamics.Kind.NORMAL || kind == Dynamics.Kind.SHIFTED_LOGNORMAL;
        double level = random.nextDouble(negative ? -0.005 : 0.01, 0.06);
        Market market = new Market(
                Tenor.of(times),
                random.doubles(end, level, level + 0.005).boxed().toList());
        Dynamics dynamics = switch (kind) {
            case HULL_WHITE -> throw new IllegalArgumentException("HullWhiteTest has it.");
            case LOGNORMAL -> Dynamics.lognormal(end);
            case NORMAL -> Dynamics.normal(end);
            case SHIFTED_LOGNORMAL ->
                Dynamics.shiftedLognormal(
                        random.doubles(end, 0.02, 0.03).boxed().toList());
            case CEV -> Dynamics.cev(Collections.nCopies(end, random.nextDouble(0.3, 0.9)));
        };
        // The yearly standard deviation of a rate, whatever the dynamics.
        double move = random.nextDouble(0.1, 0.4) * (negative ? 0.03 : level);
        Volatility volatility = volatility(random, move / dynamics.diffusion(end, level), end);
        double decay = random.nextBoolean() ? 1 : random.nextDouble(0.3, 3);
        Model model = new Model(market, dynamics, volatility, decay, correlation(random, market.tenor()));
        double strike = market.swapRate(start, end) + random.nextDouble(-0.7, 1) * move * Math.sqrt(times.get(start));
        return new RandomCase(model, product(random, seed / 4 % 6, start, end, strike));
    }

    private static Volatility volatility(SplittableRandom random, double size, int rates) {
        IntFunction<List<Double>> some =
                count -> random.doubles(count, 0.7 * size, 1.2 * size).boxed().toList();
        return switch (random.nextInt(3)) {
            case 0 -> new Volatility.Constant(some.apply(rates));
            case 1 ->
                new Volatility.ByPeriod(
                        IntStream.rangeClosed(1, rates).mapToObj(some).toList());
            default ->
                new Volatility.Abcd(
                        size * random.nextDouble(-0.2, 0.4),
                        size * random.nextDouble(),
                        random.nextDouble(0.5, 2),
                        size * 0.6);
        };
    }

    private static Correlation correlation(SplittableRandom random, Tenor tenor) {
        return switch (random.nextInt(4)) {
            case 0 -> Correlation.constant(tenor.periods(), 1);
            case 1 -> Correlation.constant(tenor.periods(), random.nextDouble(0.3, 1));
            default -> Correlation.exponential(tenor, random.nextDouble(0.02, 0.5), random.nextDouble(0.4));
        };
    }

    private static Product product(SplittableRandom random, int kind, int start, int end, double strike) {
        Side side = random.nextBoolean() ? Side.PAYER : Side.RECEIVER;
        return switch (kind) {
            case 0, 1 -> new Swaption(side, start, end, strike);
            case 2 ->
                new Bermudan(
                        side,
                        IntStream.range(start, end)
                                .filter(date -> date == start || random.nextInt(4) > 0)
                                .boxed()
                                .toList(),
                        end,
                        strike);
            case 3 -> new CapFloor(side, start - 1, end, strike, CapFloor.Looking.BACKWARD);
            case 4 -> new CapFloor(side, start, end, strike, CapFloor.Looking.FORWARD);
            default -> random.nextBoolean() ? new Swap(side, start, end, strike) : new Bond(end);
        };
    }

    boolean hasClosedForm() {
        return !(product instanceof Swaption || product instanceof Bermudan)
                || product.end() - ((Option) product).start() == 1;
    }
}
