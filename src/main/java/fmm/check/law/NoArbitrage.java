package fmm.check.law;

import fmm.check.Check;
import fmm.check.Demand;
import fmm.check.Evidence;
import fmm.check.InconclusiveReasons;
import fmm.check.Judgement;
import fmm.check.Limits;
import fmm.check.Request;
import fmm.check.Subject;
import fmm.check.Verdict;
import fmm.engine.Goal;
import fmm.engine.NamedEngine;
import fmm.engine.SamplingEngine;
import fmm.model.Model;
import fmm.product.Product;
import fmm.trade.Trade;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A check that some {@link Relation}s hold among one engine's prices. It needs no second engine and no expected value. */
final class NoArbitrage implements Check {
    private final String type;
    private final NamedEngine engine;
    private final @Nullable Trade trade;
    private final List<Relation> relations;
    private final double resolution;
    private final @Nullable List<Double> strikes;

    /**
     * @param trade null if the relations are about the model as a whole
     * @param strikes null unless the relations are over several
     */
    NoArbitrage(
            String type,
            NamedEngine engine,
            @Nullable Trade trade,
            List<Relation> relations,
            double resolution,
            @Nullable List<Double> strikes) {
        this.type = type;
        this.engine = engine;
        this.trade = trade;
        this.relations = List.copyOf(relations);
        this.resolution = resolution;
        this.strikes = strikes;
    }

    @Override
    public String type() {
        return type;
    }

    @Override
    public String productName() {
        return trade == null ? "bonds" : trade.name();
    }

    @Override
    public Optional<Trade> trade() {
        return Optional.ofNullable(trade);
    }

    @Override
    public String engineName() {
        return engine.name();
    }

    @Override
    public List<Subject> looksAt() {
        return trade != null && products().contains(trade.product()) ? List.of(new Subject(trade, engine)) : List.of();
    }

    @Override
    public int falseAlarmShares() {
        return engine.engine() instanceof SamplingEngine ? relations.size() : 0;
    }

    @Override
    public OptionalDouble statedResolution() {
        return OptionalDouble.of(resolution);
    }

    @Override
    public void admit(Model model) {
        products().forEach(product -> engine.engine().admit(model, product));
    }

    private List<Product> products() {
        return relations.stream()
                .flatMap(relation -> relation.sum().products().stream())
                .distinct()
                .toList();
    }

    @Override
    public Limits limits() {
        return new Limits((double) relations.size(), null, null, null, resolution, null, null, strikes);
    }

    @Override
    public List<Request> requests() {
        return relations.stream()
                .flatMap(relation -> relation.requests(engine).stream())
                .toList();
    }

    @Override
    public List<Demand> demands(Evidence pilot) {
        return Stream.concat(
                        relations.stream().flatMap(relation -> relation.demands(pilot, engine, resolution).stream()),
                        looksAt().stream().map(subject -> new Demand(Request.of(subject, null), Goal.ANY_WIDTH)))
                .toList();
    }

    @Override
    public Judgement judge(Evidence evidence) {
        double notional = trade == null ? 1 : trade.notional();
        Judgement worst = relations.stream()
                .map(relation -> relation.judge(evidence, engine, resolution, notional))
                .max(Comparator.comparing((Relation.Outcome outcome) ->
                                outcome.judgement().verdict())
                        .thenComparingDouble(Relation.Outcome::strain))
                .orElseThrow()
                .judgement();
        String count = relations.size() == 1 ? "" : "the tightest of " + relations.size() + " relations: ";
        List<String> doubts = looksAt().stream()
                .flatMap(subject -> InconclusiveReasons.fewPayingPaths(engine.name(), evidence.price(subject)).stream())
                .toList();
        // The relations judge their largest prices, but a pass also vouches for the trade's own.
        return worst.verdict() == Verdict.PASS && !doubts.isEmpty()
                ? Judgement.of(true, "the relations hold", doubts).by(worst.criterion())
                : new Judgement(worst.verdict(), count + worst.message(), worst.criterion(), null, null, null);
    }
}
