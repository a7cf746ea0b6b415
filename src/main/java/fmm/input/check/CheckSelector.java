package fmm.input.check;

import fmm.check.Subject;
import fmm.engine.NamedEngine;
import fmm.engine.SamplingEngine;
import fmm.input.context.Names;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.document.Suggestions;
import fmm.input.grammar.Amount;
import fmm.model.Model;
import fmm.product.ProductType;
import fmm.quote.MarketFormulaEngine;
import fmm.scenario.Environment;
import fmm.scenario.InputException;
import fmm.trade.Trade;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * The trades and engines that a check can name.
 *
 * @param challenged whether the scenario has challengers
 * @param refused the names of trades and engines that could not be read
 * @param complete false if anything was refused, so that a check cannot be blamed for missing them
 * @param types of the products that the check is limited to
 */
public record CheckSelector(
        Environment environment,
        List<Trade> trades,
        List<NamedEngine> engines,
        boolean challenged,
        Set<String> refused,
        boolean complete,
        Set<ProductType> types) {
    /** What a check needs of a trade or an engine, with the words for it, as in "a PDE engine". */
    record Fit<T>(String description, Predicate<T> test) {}

    static final Fit<Trade> ANY_TRADE = new Fit<>("a product", trade -> true);
    static final Fit<Trade> OPTION = new Fit<>("an option", Trade::isOpenOption);
    static final Fit<NamedEngine> SIMULATION =
            new Fit<>("a Monte Carlo engine", named -> named.engine() instanceof SamplingEngine);
    static final Fit<NamedEngine> ANY_ENGINE = new Fit<>("an engine", engine -> true);
    static final Fit<NamedEngine> PRICER =
            new Fit<>("an engine that is not external", named -> named.engine().followsModel());

    static final Fit<NamedEngine> MODEL = new Fit<>(
            "an engine that prices under the model",
            PRICER.test().and(named -> !(named.engine() instanceof MarketFormulaEngine)));

    /** The same trades and engines under a stress or a challenger. */
    public CheckSelector in(Environment other) {
        return new CheckSelector(other, trades, engines, challenged, refused, complete, types);
    }

    CheckSelector limitedTo(Set<ProductType> chosen) {
        return new CheckSelector(environment, trades, engines, challenged, refused, complete, chosen);
    }

    /** Of a shared tenor. */
    Model model() {
        return ((Environment.SharedTenor) environment).model();
    }

    /** One of a check's figures in the grammar of plain numbers. It may be written as money unless it is a volatility. */
    Field amount(Field figure, Fields check) {
        boolean volatility = check.optional("of")
                .filter(of -> of.node().toText().matches("(?i)\\s*implied.*"))
                .isPresent();
        return volatility ? figure : Amount.plain(figure, environment.schedule());
    }

    boolean isBooked() {
        return environment instanceof Environment.OwnTenors;
    }

    public boolean hasOutsidePrices() {
        return engines.stream().anyMatch(NamedEngine::isOutside);
    }

    /** The refusal, unless it may only follow from an earlier one. */
    InputException unless(InputException refusal) {
        return complete ? refusal : InputException.alreadyReported();
    }

    /** Those named under {@code product}, or all that fit. A booked trade that has nothing left to check is passed over. */
    List<Trade> trades(Fields check, Fit<Trade> fit) {
        if (isBooked() && check.optional("product").isEmpty() && !complete) {
            return trades.stream()
                    .filter(fit.test())
                    .filter(trade -> types.contains(trade.type()))
                    .toList();
        }
        Fit<Trade> lenient = new Fit<>(
                fit.description(),
                fit.test()
                        .or(trade -> (trade.decided() || trade.hasNoTimeValue())
                                && check.optional("product").isPresent()));
        return select(check, "product", trades, Trade::name, lenient).stream()
                .filter(fit.test())
                .filter(trade -> types.contains(trade.type()))
                .toList();
    }

    /** Those named under the key, or all that fit. */
    List<NamedEngine> engines(Fields check, String key, Fit<NamedEngine> fit) {
        return select(check, key, engines, NamedEngine::name, fit);
    }

    List<Subject> subjects(Fields check, Fit<Trade> tradeFit, Fit<NamedEngine> engineFit) {
        Supplier<List<NamedEngine>> chosen = check.deferred(() -> engines(check, "engine", engineFit));
        return trades(check, tradeFit).stream()
                .flatMap(trade -> chosen.get().stream()
                        .filter(engine -> engine.takes(trade))
                        .map(engine -> new Subject(trade, engine)))
                .toList();
    }

    /** The subjects to compare with another engine. An engine under two names is still one engine. */
    List<Subject> subjectsAgainst(NamedEngine other, Fields check, Fit<Trade> tradeFit, Fit<NamedEngine> engineFit) {
        String description =
                engineFit.description() + " other than '" + other.name() + "': one compared with itself always agrees";
        return subjects(
                        check,
                        tradeFit,
                        new Fit<>(
                                description,
                                engineFit.test().and(engine -> !engine.engine().repeats(other.engine()))))
                .stream()
                .filter(subject -> other.takes(subject.trade()))
                .toList();
    }

    private <T> List<T> select(Fields check, String key, List<T> all, Function<T, String> name, Fit<T> fit) {
        Optional<Field> named = check.optional(key);
        if (named.isPresent()) {
            Names<T> names = new Names<>(all, name);
            return Field.readAll(
                            named.get().oneOrMore().stream()
                                    .filter(item -> !(isBooked() && key.equals("product") && isRefused(item)))
                                    .toList(),
                            item -> fitting(
                                    item,
                                    names.find(item.text())
                                            .orElseThrow(() -> unknown(
                                                    item, all.stream().map(name).toList())),
                                    fit))
                    .stream()
                    .distinct()
                    .toList();
        }
        List<T> fitting = all.stream().filter(fit.test()).toList();
        if (fitting.isEmpty()) {
            throw unless(new InputException(
                    check.position(),
                    "this check comes to no comparison, as it needs " + fit.description(),
                    "Add one, or remove the check."));
        }
        return fitting;
    }

    private boolean isRefused(Field name) {
        return refused.contains(name.text()) || refused.stream().anyMatch(name.text()::equalsIgnoreCase);
    }

    private InputException unknown(Field item, List<String> known) {
        return known.isEmpty() || refused.contains(item.text())
                ? InputException.alreadyReported()
                : item.refuseText("which this scenario does not define", Suggestions.among(item.text(), known));
    }

    private static <T> T fitting(Field item, T found, Fit<T> fit) {
        if (!fit.test().test(found)) {
            throw item.refuseText("but this check needs " + fit.description(), "Name another.");
        }
        return found;
    }
}
