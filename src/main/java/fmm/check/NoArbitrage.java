package fmm.check;

import fmm.engine.NamedEngine;
import fmm.engine.Price;
import fmm.engine.SamplingEngine;
import fmm.model.Model;
import fmm.product.Product;
import fmm.product.Trade;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A check that some {@link Relation}s hold among one engine's prices. It needs no second engine and no expected value. */
final class NoArbitrage implements Check {
    private final String type;
    private final NamedEngine engine;
    private final @Nullable Trade trade;
    private final List<Relation> relations;
    private final double resolution;

    /** @param trade null if the relations are about the model as a whole */
    NoArbitrage(String type, NamedEngine engine, @Nullable Trade trade, List<Relation> relations, double resolution) {
        this.type = type;
        this.engine = engine;
        this.trade = trade;
        this.relations = List.copyOf(relations);
        this.resolution = resolution;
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
                .flatMap(relation -> relation.terms().stream())
                .map(Relation.Term::product)
                .distinct()
                .toList();
    }

    @Override
    public Judgement judge(Evidence evidence) {
        List<Product> products = products();
        List<Price> prices = evidence.prices(engine, products);
        double notional = trade == null ? 1 : trade.notional();
        Judgement worst = relations.stream()
                .map(relation -> relation.judge(
                        engine.name(),
                        product -> prices.get(products.indexOf(product)),
                        evidence.missProbability(),
                        resolution,
                        notional))
                .max(Comparator.comparing((Relation.Outcome outcome) ->
                                outcome.judgement().verdict())
                        .thenComparingDouble(Relation.Outcome::strain))
                .orElseThrow()
                .judgement();
        String count = relations.size() == 1 ? "" : "the tightest of " + relations.size() + " relations: ";
        List<String> doubts = looksAt().stream()
                .flatMap(subject -> Doubts.fewPayingPaths(
                        engine.name(), evidence.valuation(subject).price())
                        .stream())
                .toList();
        // The relations judge their largest prices, but a pass also vouches for the trade's own.
        return worst.verdict() == Verdict.PASS && !doubts.isEmpty()
                ? Judgement.of(true, "the relations hold", doubts).by(worst.criterion())
                : new Judgement(worst.verdict(), count + worst.message(), worst.criterion(), null, null, null);
    }
}
