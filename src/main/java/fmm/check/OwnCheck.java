package fmm.check;

import fmm.engine.Price;
import fmm.engine.PricingRefusal;
import fmm.numerics.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A price meets a condition that a user's own step gave in Java. */
public record OwnCheck(Subject subject, Rule rule) implements SubjectCheck {
    /** @param statement what it says of a price, for people */
    public record Rule(String statement, Predicate<Price> holds) {}

    @Override
    public String type() {
        return "own";
    }

    @Override
    public Judgement judge(Evidence evidence) {
        Price price = evidence.valuation(subject).price();
        boolean holds;
        try {
            holds = rule.holds().test(price);
        } catch (RuntimeException | AssertionError failure) {
            throw new PricingRefusal("its condition threw " + failure, "Make it return true or false.");
        }
        List<String> doubts = new ArrayList<>(Doubts.fewPayingPaths(engineName(), price));
        if (holds) {
            doubts.addAll(Doubts.missedTolerance(engineName(), price));
        }
        return Judgement.of(
                holds,
                "price %s %s \"%s\""
                        .formatted(Figures.precise(price.value()), holds ? "meets" : "does not meet", rule.statement()),
                doubts);
    }
}
