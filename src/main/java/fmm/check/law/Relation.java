package fmm.check.law;

import fmm.check.Criterion;
import fmm.check.Demand;
import fmm.check.Evidence;
import fmm.check.InconclusiveReasons;
import fmm.check.Judgement;
import fmm.check.Precision;
import fmm.check.Request;
import fmm.engine.Goal;
import fmm.engine.NamedEngine;
import fmm.engine.Portfolio;
import fmm.engine.Price;
import fmm.engine.Sample;
import fmm.engine.SamplingEngine;
import fmm.engine.Tolerance;
import fmm.numerics.Figures;
import fmm.product.Product;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A statement about prices per unit notional that holds in any model without arbitrage: a weighted sum of
 * them equals a target, or is at least that.
 *
 * @param words the statement, for people
 * @param size what the numerical error is measured against; null for the largest term
 */
record Relation(
        String words,
        Portfolio sum,
        boolean equality,
        double target,
        @Nullable Double size) {
    Relation(String words, List<Portfolio.Holding> terms, boolean equality, double target, @Nullable Double size) {
        this(words, new Portfolio(terms), equality, target, size);
    }

    static Relation atLeast(String words, Product larger, Product smaller) {
        return new Relation(
                words, List.of(new Portfolio.Holding(1, larger), new Portfolio.Holding(-1, smaller)), false, 0, null);
    }

    /** The outcome, with the share of the allowed error that the violation takes, which is negative if there is none. */
    record Outcome(Judgement judgement, double strain) {}

    /** Each product, and from a simulation their sum as well. */
    List<Request> requests(NamedEngine engine) {
        Stream<Portfolio> parts = sum.products().stream().map(Portfolio::of);
        return Stream.concat(parts, samples(engine) ? Stream.of(sum) : Stream.of())
                .map(portfolio -> request(engine, portfolio))
                .toList();
    }

    private static boolean samples(NamedEngine engine) {
        return engine.engine() instanceof SamplingEngine;
    }

    private static Request request(NamedEngine engine, Portfolio portfolio) {
        return new Request(engine, portfolio, null, samples(engine));
    }

    private Price price(Evidence evidence, NamedEngine engine, Product product) {
        return evidence.value(request(engine, Portfolio.of(product)));
    }

    private Product largest(Evidence evidence, NamedEngine engine) {
        return Collections.max(
                sum.products(),
                Comparator.comparingDouble(
                        product -> Math.abs(price(evidence, engine, product).value())));
    }

    private Precision precision(Price largest, double resolution, double notional) {
        Sample sample = largest.sample();
        double measure = Math.max(size == null ? Math.abs(largest.value()) : size, Tolerance.SMALLEST_PRICE);
        return new Precision(notional * measure, notional, sample != null && Precision.isFar(sample), resolution);
    }

    List<Demand> demands(Evidence pilot, NamedEngine engine, double resolution) {
        Product largest = largest(pilot, engine);
        double widest = precision(price(pilot, engine, largest), resolution, 1).widest();
        if (samples(engine)) {
            return List.of(
                    new Demand(request(engine, Portfolio.of(largest)), Goal.ANY_WIDTH),
                    new Demand(request(engine, sum), new Goal(widest, pilot.missProbability())));
        }
        double weights =
                sum.holdings().stream().map(held -> Math.abs(held.weight())).reduce(0.0, Double::sum);
        return requests(engine).stream()
                .map(request -> new Demand(request, new Goal(widest / weights, pilot.missProbability())))
                .toList();
    }

    Outcome judge(Evidence evidence, NamedEngine engine, double resolution, double notional) {
        double miss = evidence.missProbability();
        double total = 0;
        double allowed = 0;
        List<String> missedTolerances = new ArrayList<>();
        for (Portfolio.Holding held : sum.holdings()) {
            Price price = price(evidence, engine, held.product());
            Sample sample = price.sample();
            total += held.weight() * price.value();
            // Of a simulated part only the duality gap counts; the noise and the bias are the sum's own.
            allowed += Math.abs(held.weight()) * (sample == null ? price.width(miss) : sample.gapAtMost(miss));
            missedTolerances.addAll(InconclusiveReasons.missedTolerance(engine.name(), price));
        }
        Price largest = price(evidence, engine, largest(evidence, engine));
        Price toRefine = largest;
        if (samples(engine)) {
            Price paired = evidence.value(request(engine, sum));
            toRefine = allowed > paired.width(miss) ? largest : paired;
            total = paired.value();
            allowed += paired.width(miss);
        }
        Precision precision = precision(largest, resolution, notional);
        allowed = notional * allowed + precision.rounding();
        double violation = notional * (equality ? Math.abs(total - target) : target - total);

        boolean holds = violation <= allowed;
        List<String> doubts = new ArrayList<>(InconclusiveReasons.fewPayingPaths(engine.name(), largest));
        if (holds) {
            missedTolerances.stream().findFirst().ifPresent(doubts::add);
            // An inequality that holds by more than the error needs no more precision than it has.
            if (violation > -allowed) {
                doubts.addAll(precision.require(
                        allowed, "the numerical error", InconclusiveReasons.refine(engine.name(), toRefine)));
            }
        }
        return new Outcome(
                Judgement.of(holds, finding(violation, allowed, precision), doubts)
                        .by(criterion(violation, allowed)),
                violation / allowed);
    }

    private String finding(double violation, double allowed, Precision precision) {
        String margin = violation < 0 ? "holds by " : equality ? "is off by " : "falls short by ";
        return "\"%s\" %s%s, with a numerical error of %s"
                .formatted(
                        words,
                        margin,
                        Precision.distance(Math.abs(violation), precision.size()),
                        Figures.rough(allowed));
    }

    private Criterion criterion(double violation, double allowed) {
        return new Criterion(
                '"' + words + '"',
                "broken by no more than " + Figures.rough(allowed),
                "It holds in any model without arbitrage, so only numerical error is allowed: twice a grid's estimate, or the interval and bias of the simulated difference, path by path.",
                allowed - violation,
                allowed);
    }
}
