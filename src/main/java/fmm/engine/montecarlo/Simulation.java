package fmm.engine.montecarlo;

import fmm.engine.Blend;
import fmm.engine.Execution;
import fmm.engine.Price;
import fmm.engine.Sample;
import fmm.engine.Tolerance;
import fmm.numerics.Figures;
import fmm.numerics.Moments;
import fmm.product.Bermudan;
import fmm.product.Product;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One run of the engine: chooses the steps and paths, simulates, and turns the tallies into prices. */
final class Simulation {
    /** Enough for their mean to be near normal, although the error of one scrambling is skewed. */
    private static final int SCRAMBLINGS = 64;

    private static final long PILOT_PATHS = 131_072;
    private static final int MOST_CHOSEN_STEPS = 128;
    /** Rates times steps times paths. A count, not a time, so that results do not depend on the machine. */
    private static final double WORK_BUDGET = 2e10;
    /** The share of a tolerance that the time-step bias may take before the steps are halved. */
    private static final double BIAS_SHARE = 0.3;

    private final MonteCarloEngine settings;
    private final Blend blend;
    private final List<Product> products;
    private final Execution execution;

    Simulation(MonteCarloEngine settings, Blend blend, List<Product> products, Execution execution) {
        this.settings = settings;
        this.blend = blend;
        this.products = products;
        this.execution = execution;
    }

    Book book(int steps) {
        Payoffs payoffs = new Payoffs(terms -> LongstaffSchwartz.fit(
                route(terms, steps), settings.bermudan().training(), settings.seed(), execution.workers()));
        int lastRate = products.stream().mapToInt(Product::end).max().orElse(1);
        return new Book(
                blend,
                products.stream().map(product -> product.accept(payoffs)).toList(),
                lastRate,
                settings.stepping());
    }

    private Route route(Bermudan terms, int steps) {
        return Route.of(blend.base(), terms, settings.stepping(), steps);
    }

    List<Price> prices() {
        Tolerance tolerance = settings.tolerance();
        Run run = new Run(settings.firstSteps(), tolerance == null ? settings.paths() : PILOT_PATHS);
        if (tolerance != null) {
            while (settings.steps() == null && run.steps < MOST_CHOSEN_STEPS && run.isTooBiasedFor(tolerance)) {
                run = new Run(2 * run.steps, PILOT_PATHS);
            }
            while (run.canGainBySampling(tolerance)) {
                run.replicates.extendTo(2 * run.replicates.paths());
            }
        }
        return IntStream.range(0, products.size()).mapToObj(run::price).toList();
    }

    /** The paths at one step size. */
    private final class Run {
        final int steps;
        final Book book;
        final int[] rows;
        final double[] bias;
        final Replicates replicates;

        Run(int steps, long paths) {
            this.steps = steps;
            book = book(steps);
            rows = book.firstRows();
            bias = TimeStepBias.estimate(book, steps, settings.seed(), execution.workers());
            int count = settings.sampling() == Sampling.SOBOL ? SCRAMBLINGS : 1;
            replicates = new Replicates(
                    book, steps, settings.sampling(), RandomStream.PRICING.key(settings.seed()), count, execution);
            replicates.extendTo(paths);
        }

        double allowance(Tolerance tolerance, int p) {
            return tolerance.allowance(replicates.moments(rows[p]).mean(), blend);
        }

        boolean isTooBiasedFor(Tolerance tolerance) {
            return IntStream.range(0, rows.length)
                    .anyMatch(p -> bias[rows[p]] > BIAS_SHARE * allowance(tolerance, p)
                            && isWithinReach(p, allowance(tolerance, p), 2));
        }

        /** Whether some price is short of the tolerance and can still reach it. */
        boolean canGainBySampling(Tolerance tolerance) {
            return IntStream.range(0, rows.length).anyMatch(p -> {
                double room = allowance(tolerance, p) - bias[rows[p]];
                return sample(p, 0, null).halfWidth(Sample.USUAL_MISS) > room && isWithinReach(p, room, 1);
            });
        }

        private boolean isWithinReach(int p, double room, int stepFactor) {
            double ratio = sample(p, 0, null).halfWidth(Sample.USUAL_MISS) / room;
            // At best a Sobol error falls in proportion to the paths.
            double growth = Math.max(2, settings.sampling() == Sampling.SOBOL ? ratio : ratio * ratio);
            int lastDate = book.lastDate();
            double workPerPath = 1
                    + (double) stepFactor
                            * steps
                            * lastDate
                            * (book.lastRate() - (lastDate - 1) / 2.0)
                            * blend.legs().size();
            return room > 0 && growth * (double) replicates.paths() * workPerPath <= WORK_BUDGET;
        }

        private Sample sample(int p, double otherBias, Sample.@Nullable Exercise exercise) {
            Moments moments = replicates.moments(rows[p]);
            long paying = replicates.paying(rows[p]);
            boolean certain = Payoffs.isCertain(
                    blend.base(), products.get(p), book.payoffs().get(p).lastDate());
            return new Sample(
                    moments.standardError(),
                    moments.count() - 1.0,
                    replicates.paths(),
                    paying,
                    certain,
                    bias[rows[p]] + otherBias,
                    exercise);
        }

        Price price(int p) {
            Moments moments = replicates.moments(rows[p]);
            String work = Figures.count(replicates.paths(), "path") + ", " + Figures.count(steps, "step") + " a period";
            double otherBias = blend.bumpError(moments.mean());
            Sample.Exercise exercise = null;
            if (book.payoffs().get(p) instanceof Payoffs.Exercisable exercisable) {
                BermudanPaths extra = settings.bermudan();
                Moments gap = new DualBound(
                                route(exercisable.rule().terms(), steps),
                                exercisable.rule(),
                                extra.inner(),
                                settings.seed(),
                                execution)
                        .gap(extra.dual(), moments.standardError() * blend.scale());
                work += String.format(
                        Locale.ROOT,
                        "; %,d training, %,d dual and %,d inner paths",
                        extra.training(),
                        gap.count(),
                        extra.inner());
                if (blend.isPrice()) {
                    List<Double> probabilities = IntStream.range(1, exercisable.rows())
                            .mapToObj(n -> replicates.moments(rows[p] + n).mean())
                            .toList();
                    exercise = new Sample.Exercise(gap.mean(), gap.standardError(), probabilities);
                } else {
                    // What the rule loses can change by about its own size over the parameter's scale.
                    otherBias += gap.mean() / blend.scale();
                }
            }
            Sample sample = sample(p, otherBias, exercise);
            Tolerance tolerance = settings.tolerance();
            boolean met = tolerance == null
                    || (!sample.tooFewPaid()
                            && sample.halfWidth(Sample.USUAL_MISS) + sample.bias() <= allowance(tolerance, p));
            return Price.sampled(moments.mean(), sample, met, work);
        }
    }
}
