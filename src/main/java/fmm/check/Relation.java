package fmm.check;

import fmm.engine.Price;
import fmm.engine.Sample;
import fmm.engine.Tolerance;
import fmm.numerics.Figures;
import fmm.product.Product;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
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
        List<Term> terms,
        boolean equality,
        double target,
        @Nullable Double size) {

    record Term(double weight, Product product) {}

    static Relation atLeast(String words, Product larger, Product smaller) {
        return new Relation(words, List.of(new Term(1, larger), new Term(-1, smaller)), false, 0, null);
    }

    /** The outcome, with the share of the allowed error that the violation takes, which is negative if there is none. */
    record Outcome(Judgement judgement, double strain) {}

    Outcome judge(String engine, Function<Product, Price> prices, double miss, double resolution, double notional) {
        double sum = 0;
        double allowed = 0;
        Price largest = prices.apply(terms.get(0).product());
        List<String> missedTolerances = new ArrayList<>();
        for (Term term : terms) {
            Price price = prices.apply(term.product());
            Sample sample = price.sample();
            sum += term.weight() * price.value();
            // Adding up the half-widths is valid however the prices depend on each other.
            allowed += Math.abs(term.weight())
                    * (sample == null
                            ? Precision.GRID_ERRORS * price.error()
                            : sample.reachAbove(miss) + sample.bias());
            largest = Math.abs(price.value()) > Math.abs(largest.value()) ? price : largest;
            missedTolerances.addAll(Doubts.missedTolerance(engine, price));
        }
        Sample sample = largest.sample();
        double measure = Math.max(size == null ? Math.abs(largest.value()) : size, Tolerance.SMALLEST_PRICE);
        Precision precision =
                new Precision(notional * measure, notional, sample != null && Precision.isFar(sample), resolution);
        allowed = notional * allowed + precision.rounding();
        double violation = notional * (equality ? Math.abs(sum - target) : target - sum);
        boolean holds = violation <= allowed;

        List<String> doubts = new ArrayList<>(Doubts.fewPayingPaths(engine, largest));
        if (holds) {
            missedTolerances.stream().findFirst().ifPresent(doubts::add);
            // An inequality that holds by more than the error needs no more precision than it has.
            if (violation > -allowed) {
                doubts.addAll(precision.require(allowed, "the numerical error", Doubts.refine(engine, largest)));
            }
        }
        String margin = violation < 0 ? "holds by " : equality ? "is off by " : "falls short by ";
        String finding = "\"%s\" %s%s, with a numerical error of %s"
                .formatted(
                        words,
                        margin,
                        Precision.distance(Math.abs(violation), precision.size()),
                        Figures.rough(allowed));
        Criterion criterion = new Criterion(
                '"' + words + '"',
                "broken by no more than " + Figures.rough(allowed),
                "It holds in any model without arbitrage, so only numerical error is allowed: twice a grid's estimate, or a simulation's interval and bias.",
                allowed - violation,
                allowed);
        return new Outcome(Judgement.of(holds, finding, doubts).by(criterion), violation / allowed);
    }
}
