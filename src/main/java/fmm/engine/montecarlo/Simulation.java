package fmm.engine.montecarlo;

import fmm.engine.Execution;
import fmm.engine.Portfolio;
import fmm.engine.Price;
import fmm.engine.Sample;
import fmm.engine.montecarlo.path.RandomStream;
import fmm.numerics.Figures;
import fmm.numerics.Moments;
import fmm.product.Bermudan;
import fmm.product.Product;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/** Paths at one step size and under one set of exercise rules. They can be added to, and turned into prices. */
final class Simulation {
    /** Enough for their mean to be near normal, although the error of one scrambling is skewed. */
    private static final int SCRAMBLINGS = 64;
    /**
     * The variance of 64 exponential variables, which those errors can resemble, is as uncertain as that of 16 normal ones. An
     * engine that chose Sobol points by itself allows for that, which matters at the confidence that a large book asks for.
     */
    private static final int CAUTIOUS_DEGREES_OF_FREEDOM = 15;

    final MonteCarloEngine settings;
    final int steps;
    final TimeStepBias bias;

    private final SimulatedValues values;
    private final Execution execution;
    private final Book book;
    private final Replicates replicates;
    private final Map<Integer, DualBound.Gap> gaps = new HashMap<>();

    Simulation(MonteCarloEngine settings, int steps, SimulatedValues values, RandomStream stream, Execution execution) {
        this.settings = settings;
        this.steps = steps;
        this.values = values;
        this.execution = execution;
        book = Book.of(settings, steps, values, execution.workers());
        bias = new TimeStepBias(book, steps, settings.seed(), execution);
        int count = settings.sampling() == Sampling.SOBOL ? SCRAMBLINGS : 1;
        replicates = new Replicates(book, steps, settings.sampling(), stream.key(settings.seed()), count, execution);
    }

    /** The numbers of the portfolios. */
    IntStream each() {
        return IntStream.range(0, values.portfolios().size());
    }

    long paths() {
        return replicates.paths();
    }

    Simulation extendedTo(long paths) {
        replicates.extendTo(paths);
        return this;
    }

    int row(int p) {
        return book.rowOf(p);
    }

    double mean(int p) {
        return replicates.moments(row(p)).mean();
    }

    /** A hedge can remove all the noise in sight, but not that of an event too rare to have happened on any path. */
    private double standardError(int p) {
        double seen = replicates.moments(row(p)).standardError();
        Portfolio portfolio = values.portfolios().get(p);
        if (!book.isHedged()) {
            return seen;
        }
        double unseen = 0;
        for (Portfolio.Holding held : portfolio.holdings()) {
            if (held.product() instanceof Bermudan) {
                unseen += Math.abs(held.weight())
                        * replicates.ofPaths(book.plainRowOf(held.product())).standardError()
                        / Math.sqrt((double) paths());
            }
        }
        return unseen == 0 ? seen : FastMath.hypot(seen, unseen);
    }

    /** The standard error that so many pseudo-random paths would have, without any hedge. */
    double plainError(int p, long paths) {
        Portfolio portfolio = values.portfolios().get(p);
        Moments single = replicates.ofPaths(
                portfolio.isOneProduct() ? book.plainRowOf(portfolio.products().get(0)) : row(p));
        return single.standardError() * Math.sqrt((double) single.count() / (double) paths);
    }

    /** Whether so many paths, with so many times the steps, stay within the budget. */
    boolean affords(double paths, int stepFactor) {
        return paths * book.work(stepFactor * steps) <= settings.open().budget();
    }

    /** Whether more paths can bring the half-width down to this room. */
    boolean isWithinReach(int p, double miss, double room, int stepFactor) {
        double ratio = noise(p).halfWidth(miss) / room;
        // At best a Sobol error falls in proportion to the paths.
        double growth = Math.max(2, settings.sampling() == Sampling.SOBOL ? ratio : ratio * ratio);
        return room > 0 && affords(growth * (double) paths(), stepFactor);
    }

    /** Without what an exercise rule loses. */
    Sample noise(int p) {
        return sample(p, null);
    }

    private Sample sample(int p, Sample.@Nullable Exercise exercise) {
        Moments moments = replicates.moments(row(p));
        List<Product> products = values.portfolios().get(p).products();
        long paying = products.stream()
                .mapToLong(product -> replicates.paying(book.plainRowOf(product)))
                .max()
                .orElseThrow();
        boolean certain = products.stream()
                .allMatch(product -> Payoffs.isCertain(
                        book.stencil().base(), product, book.payoffOf(product).lastDate()));
        double bump = exercise == null ? book.stencil().bumpError(moments.mean()) : 0;
        return new Sample(
                standardError(p),
                settings.open().sampling() ? CAUTIOUS_DEGREES_OF_FREEDOM : moments.count() - 1.0,
                paths(),
                paying,
                certain,
                bias.of(row(p)) + bump,
                exercise);
    }

    /**
     * Null unless it is one Bermudan.
     *
     * @param wanted the gap's standard error, when it is first asked for
     */
    DualBound.@Nullable Gap gap(int p, double wanted) {
        Portfolio portfolio = values.portfolios().get(p);
        if (!portfolio.isOneProduct()
                || !(book.payoffOf(portfolio.products().get(0)) instanceof BermudanPayoff bermudan)) {
            return null;
        }
        return gaps.computeIfAbsent(
                p, key -> new DualBound(settings, steps, values, bermudan.rule, execution).gap(wanted));
    }

    /** Its tolerance counts as met. */
    Price price(int p) {
        String work = Figures.count(paths(), "path") + ", " + Figures.count(steps, "step") + " a period";
        DualBound.Gap gap = gap(p, standardError(p));
        if (gap == null) {
            return Price.sampled(mean(p), noise(p), true, work);
        }
        work += String.format(
                Locale.ROOT,
                "; %,d training, %,d dual and up to %,d inner paths",
                settings.bermudan().training(),
                gap.paths(),
                settings.bermudan().inner());
        int dates = book.stencil().isPrice() ? gap.dates() : 0;
        List<Double> probabilities = IntStream.rangeClosed(1, dates)
                .mapToObj(n -> replicates.moments(row(p) + n).mean())
                .toList();
        // The wide bump that an exercise rule needs is a cost of that rule, which no further steps would remove.
        Sample.Exercise exercise = new Sample.Exercise(
                gap.size() + book.stencil().bumpError(mean(p)),
                gap.standardError(),
                !book.stencil().isPrice(),
                probabilities);
        return Price.sampled(mean(p), sample(p, exercise), true, work);
    }
}
