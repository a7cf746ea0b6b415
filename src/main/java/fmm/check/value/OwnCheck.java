package fmm.check.value;

import fmm.check.Demand;
import fmm.check.Evidence;
import fmm.check.InconclusiveReasons;
import fmm.check.Judgement;
import fmm.check.Limits;
import fmm.check.Request;
import fmm.check.Subject;
import fmm.check.SubjectCheck;
import fmm.engine.Goal;
import fmm.engine.Price;
import fmm.engine.PricingRefusal;
import fmm.engine.Sample;
import fmm.engine.SamplingEngine;
import fmm.numerics.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A price meets a condition that a user's own step gave in Java. The condition is tried across the price's uncertainty. */
public record OwnCheck(Subject subject, Rule rule) implements SubjectCheck {
    private static final int INTERVALS_TRIED = 32;

    /** A condition on a value and its whole error. */
    public interface Condition {
        boolean holds(double value, double error);
    }

    /** @param statement what it says of a price, for people */
    public record Rule(String statement, Condition condition) {}

    @Override
    public String type() {
        return "own";
    }

    @Override
    public int falseAlarmShares() {
        return subject.engine().engine() instanceof SamplingEngine ? 1 : 0;
    }

    @Override
    public Limits limits() {
        return Limits.against(rule.statement());
    }

    @Override
    public List<Demand> demands(Evidence pilot) {
        return List.of(new Demand(Request.of(subject, null), Goal.ANY_WIDTH));
    }

    @Override
    public Judgement judge(Evidence evidence) {
        Price price = evidence.price(subject);
        double error = price.totalError();
        boolean holds = holds(price.value(), error);
        double miss = holds ? Sample.USUAL_MISS : Math.min(Sample.USUAL_MISS, evidence.missProbability());
        List<String> doubts = new ArrayList<>(InconclusiveReasons.fewPayingPaths(engineName(), price));
        if (across(price, miss).anyMatch(value -> holds(value, error) != holds) && !(holds && readsTheError(price))) {
            doubts.add("within its uncertainty of %s it comes out either way, so %s"
                    .formatted(
                            Figures.rough(price.most(miss) - price.value()),
                            InconclusiveReasons.refine(engineName(), price)));
        }
        if (holds) {
            doubts.addAll(InconclusiveReasons.missedTolerance(engineName(), price));
        }
        return Judgement.of(
                holds,
                "price %s %s \"%s\""
                        .formatted(Figures.precise(price.value()), holds ? "meets" : "does not meet", rule.statement()),
                doubts);
    }

    private static DoubleStream across(Price price, double miss) {
        double low = price.least(miss);
        double span = price.most(miss) - low;
        return IntStream.rangeClosed(0, span == 0 ? -1 : INTERVALS_TRIED)
                .mapToDouble(i -> low + span * i / INTERVALS_TRIED);
    }

    /** Such a condition has allowed for the uncertainty in its own way, which must not count twice. */
    private boolean readsTheError(Price price) {
        double error = price.totalError();
        return across(price, Sample.USUAL_MISS)
                .anyMatch(value ->
                        holds(value, error) != holds(value, 0) || holds(value, error) != holds(value, 2 * error));
    }

    private boolean holds(double value, double error) {
        try {
            return rule.condition().holds(value, error);
        } catch (RuntimeException | AssertionError failure) {
            throw new PricingRefusal("its condition threw " + failure, "Make it return true or false.");
        }
    }
}
