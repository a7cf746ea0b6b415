package fmm.input;

import fmm.check.Check;
import fmm.check.Subject;
import fmm.check.value.Completeness;
import fmm.check.value.QuoteFit;
import fmm.engine.NamedEngine;
import fmm.engine.external.ExternalEngine;
import fmm.input.check.CalibrationCheckReader;
import fmm.input.check.CheckReader;
import fmm.input.check.CheckSelector;
import fmm.input.check.Quantities;
import fmm.input.context.ReadContext;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.engine.EngineReader;
import fmm.input.grammar.Numbers;
import fmm.input.grammar.Times;
import fmm.input.model.ModelReader;
import fmm.input.model.StressReader;
import fmm.input.trade.TradeReader;
import fmm.market.Market;
import fmm.model.Correlation;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.model.Volatility;
import fmm.numerics.Figures;
import fmm.product.Trade;
import fmm.scenario.InputException;
import fmm.scenario.Located;
import fmm.scenario.Problem;
import fmm.scenario.Problems;
import fmm.scenario.Scenario;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads all of a scenario that follows from its market. A part that is refused does not keep the others from being read. */
final class BodyReader {
    private static final int MOST_PRODUCTS = 100_000;
    private static final int MOST_OTHER_ENTRIES = 1000;
    private static final int MOST_PRICES = 1_000_000;
    private static final double SMALLEST_FALSE_ALARM = 1e-12;

    private final Fields fields;
    private final Market market;
    private final ReadContext context;
    private final Problems problems;
    private final Set<String> refused = new HashSet<>();

    /** @param problems where the fields report to */
    BodyReader(Fields fields, Market market, ReadContext context, Problems problems) {
        this.fields = fields;
        this.market = market;
        this.context = context;
        this.problems = problems;
    }

    /** The result has a meaning only if there were no problems. */
    Scenario read(Scenario.Heading heading) {
        Optional<ModelReader.Read> model = problems.attempt(
                () -> ModelReader.read(context.section(fields.required("model")), market, context, problems::isEmpty));
        Optional.ofNullable(market.tenor().schedule())
                .ifPresent(schedule -> problems.check(() -> context.confirmEarlyLists(schedule)));
        Times times = new Times(market.tenor(), context.dateOrder());
        List<Trade> trades = problems.attempt(() -> each(
                        context.products(
                                fields.required("products"), market.tenor().schedule()),
                        MOST_PRODUCTS,
                        trade -> TradeReader.read(trade, market, times)))
                .orElse(List.of());
        List<Located<NamedEngine>> engines = fields.optional("engines").isEmpty()
                ? EngineReader.defaults().stream()
                        .map(engine -> new Located<>(engine, fields.position()))
                        .toList()
                : fields.optional(
                                "engines",
                                all -> each(
                                        all,
                                        MOST_OTHER_ENTRIES,
                                        engine -> new Located<>(
                                                EngineReader.read(engine, market.tenor(), trades, context),
                                                engine.position())))
                        .orElse(List.of());
        if ((long) trades.size() * engines.size() > MOST_PRICES) {
            throw new InputException(
                    fields.position(),
                    "the products and engines come to more than " + Figures.count(MOST_PRICES, "price"),
                    "Split the scenario.");
        }
        CheckSelector selector = new CheckSelector(
                model.map(ModelReader.Read::model).orElseGet(this::standInModel),
                trades,
                engines.stream().map(Located::value).toList(),
                model.map(ModelReader.Read::targets).orElse(List.of()),
                refused,
                problems.isEmpty());
        return new Scenario(
                heading,
                selector.model(),
                trades,
                engines,
                fields
                        .optional(
                                "sensitivities",
                                list -> Field.readAll(
                                        list.oneOrMore(), item -> Quantities.listed(item, selector.model())))
                        .orElse(List.of())
                        .stream()
                        .flatMap(List::stream)
                        .distinct()
                        .toList(),
                withImpliedChecks(checks(selector), selector, engines),
                fields.optional(
                                "stresses",
                                all -> each(
                                        all,
                                        MOST_OTHER_ENTRIES,
                                        stress -> StressReader.read(stress, selector.model(), model.isPresent())))
                        .orElse(List.of()),
                fields.optional(
                                "false-alarm",
                                rate -> Numbers.satisfying(
                                        rate, p -> p >= SMALLEST_FALSE_ALARM && p < 1, "from 1e-12 to below 1 (100%)"))
                        .orElse(Scenario.DEFAULT_FALSE_ALARM),
                context.notes());
    }

    private Model standInModel() {
        int rates = market.tenor().periods();
        return new Model(
                market,
                Dynamics.normal(rates),
                new Volatility.Constant(Collections.nCopies(rates, 1e-3)),
                1,
                Correlation.constant(rates, 1));
    }

    private List<Located<Check>> checks(CheckSelector selector) {
        List<Located<Check>> checks = new ArrayList<>();
        for (Field entry : fields.optional("checks", Field::items).orElse(List.of())) {
            problems.check(() -> context.rule(entry.node())
                    .map(rule -> CheckReader.own(entry, selector, rule))
                    .orElseGet(() -> CheckReader.read(entry, selector))
                    .forEach(check -> checks.add(new Located<>(check, entry.position()))));
            if (checks.size() > CheckReader.MOST_COMPARISONS) {
                throw CheckReader.tooMany(entry.position());
            }
        }
        return checks;
    }

    /** Outside prices must match the book, and a calibration its quotes, whether or not the scenario thinks to ask. */
    private List<Located<Check>> withImpliedChecks(
            List<Located<Check>> written, CheckSelector selector, List<Located<NamedEngine>> engines) {
        if (written.isEmpty()) {
            return written;
        }
        // A trade without an outside price fails its completeness check, in place of those that would read the price.
        List<Located<Check>> all = written.stream()
                .filter(check -> check.value().looksAt().stream().allMatch(Subject::hasPrice))
                .collect(Collectors.toCollection(ArrayList::new));
        for (Located<NamedEngine> engine : engines) {
            if (engine.value().engine() instanceof ExternalEngine external) {
                requireCompared(engine, written);
                Completeness.of(engine.value().name(), external, selector.trades())
                        .forEach(check -> all.add(new Located<>(check, engine.position())));
            }
        }
        if (written.stream().noneMatch(check -> check.value() instanceof QuoteFit)) {
            CalibrationCheckReader.defaultChecks(selector)
                    .forEach(check -> all.add(
                            new Located<>(check, fields.required("model").position())));
        }
        return all;
    }

    /** Being complete would otherwise look like having passed. */
    private void requireCompared(Located<NamedEngine> outside, List<Located<Check>> checks) {
        if (problems.isEmpty()
                && checks.stream()
                        .flatMap(check -> check.value().looksAt().stream())
                        .noneMatch(subject -> subject.engine().equals(outside.value()))) {
            problems.add(new Problem(
                    outside.position(),
                    "no check looks at the prices of '" + outside.value().name() + "'",
                    "Add one, such as close-to with a reference, or remove the engine."));
        }
    }

    /** The entries that could be read. */
    private <T> List<T> each(Field section, int most, Function<Field, T> reader) {
        List<Field> entries = section.named();
        if (entries.isEmpty()) {
            throw section.refuse("is empty", "Give it at least one named entry.");
        }
        if (entries.size() > most) {
            throw section.refuse("has more than " + Figures.count(most, "item"), "Split the scenario.");
        }
        List<T> read = new ArrayList<>();
        entries.forEach(entry -> entry.attempt(reader).ifPresentOrElse(read::add, () -> refused.add(entry.name())));
        return List.copyOf(read);
    }
}
