package fmm.input;

import fmm.check.Subject;
import fmm.engine.NamedEngine;
import fmm.engine.SamplingEngine;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.document.Suggestions;
import fmm.model.Model;
import fmm.product.Option;
import fmm.product.Trade;
import fmm.scenario.InputException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** The trades and engines that a check can name. */
record Scope(Model model, List<Trade> trades, List<NamedEngine> engines) {
    /** What a check needs of a trade or an engine, with the words for it, as in "a PDE engine". */
    record Fit<T>(String description, Predicate<T> test) {}

    static final Fit<Trade> ANY_TRADE = new Fit<>("a product", trade -> true);
    static final Fit<Trade> OPTION = new Fit<>("an option", trade -> trade.product() instanceof Option);
    static final Fit<NamedEngine> SIMULATION =
            new Fit<>("a Monte Carlo engine", named -> named.engine() instanceof SamplingEngine);
    static final Fit<NamedEngine> ANY_ENGINE = new Fit<>("an engine", engine -> true);

    /** Those named under {@code product}, or all that fit. */
    List<Trade> trades(Fields check, Fit<Trade> fit) {
        return select(check, "product", trades, Trade::name, fit);
    }

    /** Those named under the key, or all that fit. */
    List<NamedEngine> engines(Fields check, String key, Fit<NamedEngine> fit) {
        return select(check, key, engines, NamedEngine::name, fit);
    }

    List<Subject> subjects(Fields check, Fit<Trade> tradeFit, Fit<NamedEngine> engineFit) {
        List<NamedEngine> chosen = engines(check, "engine", engineFit);
        return trades(check, tradeFit).stream()
                .flatMap(trade -> chosen.stream().map(engine -> new Subject(trade, engine)))
                .toList();
    }

    /** The subjects to compare with another engine. An engine under two names is still one engine. */
    List<Subject> subjectsAgainst(NamedEngine other, Fields check, Fit<Trade> tradeFit) {
        String description = "an engine other than '" + other.name() + "': one compared with itself always agrees";
        return subjects(
                check,
                tradeFit,
                new Fit<>(description, engine -> !engine.engine().repeats(other.engine())));
    }

    private static <T> List<T> select(Fields check, String key, List<T> all, Function<T, String> name, Fit<T> fit) {
        Optional<Field> named = check.optional(key);
        if (named.isPresent()) {
            return named.get().oneOrMore().stream()
                    .map(item -> find(item, all, name, fit))
                    .distinct()
                    .toList();
        }
        List<T> fitting = all.stream().filter(fit.test()).toList();
        if (fitting.isEmpty()) {
            throw new InputException(
                    check.position(),
                    "this check comes to no comparison, as it needs " + fit.description(),
                    "Add one, or remove the check.");
        }
        return fitting;
    }

    private static <T> T find(Field item, List<T> all, Function<T, String> name, Fit<T> fit) {
        String wanted = item.text();
        T found = all.stream()
                .filter(candidate -> name.apply(candidate).equals(wanted))
                .findFirst()
                .orElseThrow(() -> item.refuseText(
                        "which this scenario does not define",
                        Suggestions.among(wanted, all.stream().map(name).toList())));
        if (!fit.test().test(found)) {
            throw item.refuseText("but this check needs " + fit.description(), "Name another.");
        }
        return found;
    }
}
