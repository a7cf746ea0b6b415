package fmm.engine.montecarlo;

import fmm.engine.montecarlo.exercise.ExerciseRule;
import fmm.engine.montecarlo.path.Paths;
import fmm.model.Covariance;
import fmm.model.Model;
import fmm.numerics.Rows;
import fmm.product.Bermudan;
import fmm.product.Bond;
import fmm.product.CapFloor;
import fmm.product.Option;
import fmm.product.Product;
import fmm.product.Side;
import fmm.product.Swap;
import fmm.product.Swaption;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Each product's payoff on simulated paths.
 *
 * @param hedged whether a Bermudan is valued less the gains of its hedge
 */
record Payoffs(Function<Bermudan, ExerciseRule> rules, boolean hedged) implements Product.Visitor<Payoff> {
    @Override
    public Payoff swaption(Swaption swaption) {
        return new European(swaption);
    }

    @Override
    public Payoff bermudan(Bermudan bermudan) {
        return new BermudanPayoff(rules.apply(bermudan), hedged);
    }

    @Override
    public Payoff capFloor(CapFloor terms) {
        return new Caplets(terms);
    }

    @Override
    public Payoff swap(Swap swap) {
        return new Exchanges(swap);
    }

    @Override
    public Payoff bond(Bond bond) {
        return new Principal(bond.maturity());
    }

    /** True if an option's rates cannot move in time, or can never fall below a receiver's strike. */
    static boolean isCertain(Model model, Product product, int lastDate) {
        int[] rates = IntStream.rangeClosed(product instanceof Option option ? option.start() + 1 : 1, product.end())
                .toArray();
        return Arrays.stream(rates).allMatch(k -> Covariance.variance(model, k, lastDate) == 0)
                || (product instanceof Option option
                        && option.side() == Side.RECEIVER
                        && Arrays.stream(rates)
                                .allMatch(k -> model.market()
                                                .termsOf(k)
                                                .payment(model.dynamics().floor(k), option.strike())
                                        >= 0));
    }

    private static void addPositivePart(double[] values, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] += Math.max(values[i], 0);
        }
    }

    private record European(Swaption terms) implements Payoff {
        @Override
        public int lastDate() {
            return terms.expiry();
        }

        @Override
        public void observe(int date, Paths paths, double[][] rows) {
            if (date == terms.expiry()) {
                addPositivePart(paths.swaps().value(terms.end(), terms.side(), terms.strike()), rows[0]);
            }
        }
    }

    private record Caplets(CapFloor terms) implements Payoff {
        @Override
        public int lastDate() {
            return terms.lastFixing();
        }

        @Override
        public void observe(int date, Paths paths, double[][] rows) {
            if (date < terms.fixing(terms.start() + 1) || date > lastDate()) {
                return;
            }
            addPositivePart(
                    terms.looking() == CapFloor.Looking.BACKWARD
                            ? paths.swaps().payment(terms.side(), terms.strike())
                            : paths.swaps().value(date + 1, terms.side(), terms.strike()),
                    rows[0]);
        }
    }

    private record Exchanges(Swap terms) implements Payoff {
        @Override
        public int lastDate() {
            return terms.end();
        }

        @Override
        public void observe(int date, Paths paths, double[][] rows) {
            if (date > terms.start() && date <= terms.end()) {
                Rows.add(1, paths.swaps().payment(terms.side(), terms.strike()), rows[0]);
            }
        }
    }

    private record Principal(int lastDate) implements Payoff {
        @Override
        public void observe(int date, Paths paths, double[][] rows) {
            if (date == lastDate) {
                Arrays.setAll(rows[0], i -> 1 / paths.bankAccount()[i]);
            }
        }
    }
}
