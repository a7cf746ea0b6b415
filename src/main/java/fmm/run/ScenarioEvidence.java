package fmm.run;

import fmm.check.Evidence;
import fmm.check.Subject;
import fmm.check.Valuation;
import fmm.engine.NamedEngine;
import fmm.engine.Price;
import fmm.engine.Refinement;
import fmm.engine.SamplingEngine;
import fmm.engine.Sensitivity;
import fmm.engine.Study;
import fmm.engine.analytic.ImpliedVolatility;
import fmm.engine.external.ExternalEngine;
import fmm.model.Model;
import fmm.product.Product;
import fmm.product.Trade;
import fmm.scenario.Scenario;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One scenario's prices under one model, and the further jobs that its checks ask for. */
final class ScenarioEvidence implements Evidence {
    private final Scenario scenario;
    private final Model model;
    private final Function<NamedEngine, EngineDesk> desks;
    private final double missProbability;
    private final List<Product> products;
    private final Map<Product, Integer> places = new HashMap<>();

    /** By engine and sensitivity, in the order of the products; the job's key would cost as much as the book is long. */
    private final Map<BookValues, List<Price>> bookValues = new HashMap<>();

    private final Map<Subject, Valuation> valuations = new HashMap<>();
    private final Set<SensitivityResult> sensitivities = new LinkedHashSet<>();

    private record BookValues(String engine, @Nullable Sensitivity sensitivity) {}

    ScenarioEvidence(Scenario scenario, Model model, Function<NamedEngine, EngineDesk> desks) {
        this.scenario = scenario;
        this.model = model;
        this.desks = desks;
        missProbability = scenario.falseAlarmPerShare();
        products = scenario.trades().stream().map(Trade::product).toList();
        IntStream.range(0, products.size()).forEach(i -> places.putIfAbsent(products.get(i), i));
    }

    /** Returns the seconds that the prices took. */
    double priceWith(NamedEngine engine) {
        EngineDesk desk = desks.apply(engine);
        if (engine.engine() instanceof ExternalEngine) {
            scenario.trades()
                    .forEach(trade -> desk.quote(trade)
                            .ifPresent(price ->
                                    record(new Subject(trade, engine), price, price.times(1 / trade.notional()))));
            return 0;
        }
        Jobs.Priced priced = desk.price(products, null);
        bookValues.put(new BookValues(engine.name(), null), priced.prices());
        for (int i = 0; i < products.size(); i++) {
            Trade trade = scenario.trades().get(i);
            Price unit = priced.prices().get(i);
            record(new Subject(trade, engine), unit.times(trade.notional()), unit);
        }
        return priced.seconds();
    }

    private void record(Subject subject, Price onNotional, Price unit) {
        valuations.put(
                subject,
                new Valuation(
                        subject,
                        onNotional,
                        Valuation.Implied.of(
                                unit,
                                value -> ImpliedVolatility.of(
                                        model, subject.trade().product(), value))));
    }

    /** By trade, then by engine. */
    List<Valuation> valuations() {
        return scenario.trades().stream()
                .flatMap(trade -> scenario.engines().stream().map(engine -> new Subject(trade, engine.value())))
                .flatMap(subject -> Stream.ofNullable(valuations.get(subject)))
                .toList();
    }

    /** All that were asked for, by the scenario or by a check. */
    List<SensitivityResult> sensitivities() {
        return List.copyOf(sensitivities);
    }

    @Override
    public Valuation valuation(Subject subject) {
        return Objects.requireNonNull(valuations.get(subject));
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public Price sensitivity(Subject subject, Sensitivity sensitivity) {
        NamedEngine engine = subject.engine();
        Product product = subject.trade().product();
        // A simulation values all its products on one set of paths; another engine gains nothing from the rest.
        Price unit = engine.engine() instanceof SamplingEngine
                ? inBook(engine, product, sensitivity)
                : desks.apply(engine)
                        .price(List.of(product), sensitivity)
                        .prices()
                        .get(0);
        Price value = unit.times(subject.trade().notional());
        sensitivities.add(new SensitivityResult(subject, sensitivity, value));
        return value;
    }

    private Price inBook(NamedEngine engine, Product product, @Nullable Sensitivity sensitivity) {
        return bookValues
                .computeIfAbsent(
                        new BookValues(engine.name(), sensitivity),
                        key -> desks.apply(engine).price(products, sensitivity).prices())
                .get(Objects.requireNonNull(places.get(product)));
    }

    @Override
    public List<Price> prices(NamedEngine engine, List<Product> wanted) {
        if (!bookValues.containsKey(new BookValues(engine.name(), null))) {
            return desks.apply(engine).price(wanted, null).prices();
        }
        List<Product> further =
                wanted.stream().filter(product -> !places.containsKey(product)).toList();
        List<Price> added = further.isEmpty()
                ? List.of()
                : desks.apply(engine).price(further, null).prices();
        return wanted.stream()
                .map(product -> places.containsKey(product)
                        ? inBook(engine, product, null)
                        : added.get(further.indexOf(product)))
                .toList();
    }

    @Override
    public List<SamplingEngine.Scatter> scatter(Subject subject, List<Integer> paths, int runs) {
        return desks.apply(subject.engine()).scatter(subject.trade().product(), paths, runs);
    }

    @Override
    public Study study(Subject subject, Refinement refinement) {
        return desks.apply(subject.engine()).study(subject.trade().product(), refinement);
    }

    @Override
    public double missProbability() {
        return missProbability;
    }
}
