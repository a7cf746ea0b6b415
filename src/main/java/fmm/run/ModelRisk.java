package fmm.run;

import fmm.calibration.Fitting;
import fmm.check.Request;
import fmm.check.Subject;
import fmm.check.Valuation;
import fmm.engine.Engine;
import fmm.engine.GridEngine;
import fmm.engine.NamedEngine;
import fmm.engine.SamplingEngine;
import fmm.engine.analytic.ClosedFormEngine;
import fmm.engine.external.PlugInEngine;
import fmm.numerics.Figures;
import fmm.product.Bermudan;
import fmm.product.Option;
import fmm.quote.MarketFormulaEngine;
import fmm.quote.QuotedOption;
import fmm.scenario.Located;
import fmm.scenario.Scenario;
import fmm.scenario.Variant;
import fmm.trade.Trade;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How far prices move among the scenario's model and its challengers.
 *
 * @param trades empty without challengers, but for Bermudans that have a fit of their own
 * @param book those trades' sum under each model; null without challengers
 */
public record ModelRisk(List<Range> trades, @Nullable Range book) {
    /**
     * One trade's or the book's prices, on their notionals and positions.
     *
     * @param engine whose prices they are; for the book, each trade's own
     * @param challengers by name
     * @param outside the first outside price; null if there is none, or for the book if a trade has none
     * @param bestEuropean null but for a Bermudan
     */
    public record Range(
            String name,
            String engine,
            double price,
            Map<String, Double> challengers,
            @Nullable Double outside,
            @Nullable Double bestEuropean) {
        public double low() {
            return challengers.values().stream().reduce(price, Math::min);
        }

        public double high() {
            return challengers.values().stream().reduce(price, Math::max);
        }
    }

    /** The most exact kind of engine that prices the trade under a model. */
    private static Optional<NamedEngine> benchmark(Scenario scenario, Trade trade) {
        List<Predicate<Engine>> kinds = List.of(
                ClosedFormEngine.class::isInstance,
                GridEngine.class::isInstance,
                SamplingEngine.class::isInstance,
                PlugInEngine.class::isInstance,
                engine -> engine instanceof MarketFormulaEngine && !(trade.product() instanceof Option));
        return kinds.stream()
                .flatMap(kind -> scenario.engines().stream()
                        .map(Located::value)
                        .filter(named -> named.takes(trade) && kind.test(named.engine())))
                .findFirst();
    }

    /** What must be priced to know a Bermudan's best European, where no fit makes the quotes say. */
    static List<Request> europeans(Scenario scenario, Trade trade) {
        return trade.product() instanceof Bermudan bermudan
                ? benchmark(scenario, trade).stream()
                        .flatMap(engine ->
                                bermudan.europeans().stream().map(european -> Request.of(engine, european, null)))
                        .toList()
                : List.of();
    }

    static ModelRisk of(Scenario scenario, List<CaseOutcome> own, List<ScenarioResult.Varied> varied) {
        boolean challenged = !scenario.challengers().isEmpty();
        Map<Subject, Map<String, Double>> rivals = new HashMap<>();
        varied.stream()
                .filter(each -> each.variant().is(Variant.Kind.CHALLENGER))
                .forEach(each -> each.valuations()
                        .forEach(valuation -> rivals.computeIfAbsent(valuation.subject(), key -> new LinkedHashMap<>())
                                .put(each.variant().name(), valuation.price().value())));
        List<Range> ranges = new ArrayList<>();
        for (CaseOutcome outcome : own) {
            outcome.valuations().stream()
                    .filter(each -> challenged
                            || (scenario.environment().fitsEachTrade()
                                    && each.subject().trade().product() instanceof Bermudan))
                    .collect(Collectors.groupingBy(
                            each -> each.subject().trade(), LinkedHashMap::new, Collectors.toList()))
                    .forEach((trade, valuations) -> benchmark(scenario, trade)
                            .ifPresent(engine -> ranges.add(new Range(
                                    trade.name(),
                                    engine.name(),
                                    price(valuations, engine::equals).orElseThrow(),
                                    rivals.getOrDefault(new Subject(trade, engine), Map.of()),
                                    price(valuations, named -> !named.engine().followsModel())
                                            .orElse(null),
                                    trade.product() instanceof Bermudan bermudan
                                            ? trade.sign()
                                                    * trade.notional()
                                                    * bestEuropean(scenario, outcome.table(), trade, bermudan)
                                            : null))));
        }
        return new ModelRisk(
                List.copyOf(ranges),
                challenged && !ranges.isEmpty()
                        ? sum(ranges, ranges.size() == scenario.trades().size() && !scenario.isIncomplete())
                        : null);
    }

    private static Optional<Double> price(List<Valuation> valuations, Predicate<NamedEngine> engine) {
        return valuations.stream()
                .filter(each -> engine.test(each.subject().engine()))
                .map(each -> each.price().value())
                .findFirst();
    }

    private static double bestEuropean(Scenario scenario, PriceTable table, Trade trade, Bermudan bermudan) {
        Fitting fitting = table.modelCase.fitting();
        return fitting != null
                ? new QuotedOption(bermudan, fitting.tradeQuotes().targets(bermudan))
                        .price(fitting.model().market())
                : europeans(scenario, trade).stream()
                        .mapToDouble(request -> table.get(request).value())
                        .max()
                        .orElseThrow();
    }

    private static Range sum(List<Range> ranges, boolean whole) {
        Map<String, Double> totals = new LinkedHashMap<>();
        ranges.forEach(range -> range.challengers().forEach((name, price) -> totals.merge(name, price, Double::sum)));
        List<Double> outside = ranges.stream()
                .flatMap(range -> Stream.ofNullable(range.outside()))
                .toList();
        return new Range(
                whole ? "all trades" : "only the " + Figures.count(ranges.size(), "trade") + " below",
                "",
                ranges.stream().map(Range::price).reduce(0.0, Double::sum),
                totals,
                outside.size() == ranges.size() ? outside.stream().reduce(0.0, Double::sum) : null,
                null);
    }
}
