package fmm.check.value;

import fmm.check.Allowance;
import fmm.check.Criterion;
import fmm.check.Demand;
import fmm.check.Evidence;
import fmm.check.InconclusiveReasons;
import fmm.check.Judgement;
import fmm.check.Limits;
import fmm.check.Measurement;
import fmm.check.Precision;
import fmm.check.Quantity;
import fmm.check.Request;
import fmm.check.Subject;
import fmm.check.SubjectCheck;
import fmm.engine.NamedEngine;
import fmm.engine.Price;
import fmm.engine.Sample;
import fmm.engine.SamplingEngine;
import fmm.numerics.Figures;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A price lies between the least and the most that an engine gives under the scenario's model and its challengers. As in
 * {@link RangeJudge}, it must do so wherever in their uncertainties those prices lie.
 *
 * @param allowance widens the range at both ends
 */
public record ModelRange(Subject subject, NamedEngine reference, Allowance allowance) implements SubjectCheck {
    public static final String TYPE = "model-range";

    private static final String OWN = "the scenario's model";

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public List<Subject> looksAt() {
        return List.of(subject, subject.with(reference));
    }

    @Override
    public boolean spansChallengers() {
        return true;
    }

    @Override
    public int falseAlarmShares() {
        return looksAt().stream().anyMatch(side -> side.engine().engine() instanceof SamplingEngine) ? 1 : 0;
    }

    @Override
    public Limits limits() {
        return Limits.within(allowance, reference.name());
    }

    @Override
    public List<Demand> demands(Evidence pilot) {
        Subject benchmark = subject.with(reference);
        Price price = pilot.price(benchmark);
        Optional<Measurement> measured = new Quantity.OfPrice().measure(pilot, benchmark);
        return List.of(new Demand(
                Request.of(benchmark, null),
                RangeJudge.goal(
                        measured,
                        price,
                        allowance.around(price.value()),
                        subject.trade().notional(),
                        pilot.missProbability())));
    }

    @Override
    public Judgement judge(Evidence evidence) {
        Price own = evidence.price(subject.with(reference));
        List<Map.Entry<String, Price>> models = Stream.concat(
                        Stream.of(Map.entry(OWN, own)),
                        evidence.underChallengers(subject.with(reference)).entrySet().stream())
                .toList();
        Comparator<Map.Entry<String, Price>> byValue =
                Comparator.comparingDouble(model -> model.getValue().value());
        Map.Entry<String, Price> lowest = Collections.min(models, byValue);
        Map.Entry<String, Price> highest = Collections.max(models, byValue);
        Price checked = evidence.price(subject);
        double value = checked.value();
        double low = lowest.getValue().value();
        double high = highest.getValue().value();
        double allowed = allowance.around(own.value());
        double beyond = Math.max(low - value, value - high);
        boolean holds = beyond <= allowed;
        List<Price> prices = models.stream().map(Map.Entry::getValue).toList();
        List<String> doubts = new ArrayList<>();
        if (holds
                ? !isWhollyInside(checked, prices, allowed)
                : !isWhollyOutside(checked, prices, allowed, Math.min(evidence.missProbability(), Sample.USUAL_MISS))) {
            doubts.add("with the prices' uncertainty it may lie %s the range, so %s"
                    .formatted(holds ? "outside" : "inside", InconclusiveReasons.refine(reference.name(), own)));
        }
        Stream.of(lowest, highest).distinct().forEach(end -> {
            String engine = reference.name() + " under " + end.getKey();
            doubts.addAll(InconclusiveReasons.fewPayingPaths(engine, end.getValue()));
            doubts.addAll(holds ? InconclusiveReasons.missedTolerance(engine, end.getValue()) : List.of());
        });
        String range = "%s's range from %s (%s) to %s (%s)"
                .formatted(
                        reference.name(),
                        Figures.precise(low),
                        lowest.getKey(),
                        Figures.precise(high),
                        highest.getKey());
        String found = "price " + Figures.precise(value);
        String margin = Precision.distance(allowed, own.value());
        return Judgement.of(
                        holds,
                        "%s is %s %s; %s beyond it is allowed"
                                .formatted(
                                        found,
                                        beyond <= 0
                                                ? "inside"
                                                : Precision.distance(beyond, own.value())
                                                        + (value < low ? " below" : " above"),
                                        range,
                                        margin),
                        doubts)
                .by(new Criterion(
                        found + " with " + range,
                        "inside, or within " + margin,
                        "Models that fit the same quotes can differ on this trade. A price inside their range is one that some such model could give; that does not show that it is its own model's.",
                        allowed - beyond,
                        allowed + (high - low) / 2));
    }

    private static boolean isWhollyInside(Price checked, List<Price> models, double allowed) {
        double miss = Sample.USUAL_MISS;
        return models.stream().anyMatch(model -> model.most(miss) - allowed <= checked.least(miss))
                && models.stream().anyMatch(model -> model.least(miss) + allowed >= checked.most(miss));
    }

    private static boolean isWhollyOutside(Price checked, List<Price> models, double allowed, double miss) {
        return models.stream().allMatch(model -> model.least(miss) - allowed > checked.most(miss))
                || models.stream().allMatch(model -> model.most(miss) + allowed < checked.least(miss));
    }
}
