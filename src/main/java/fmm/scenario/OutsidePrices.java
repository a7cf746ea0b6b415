package fmm.scenario;

import fmm.check.Check;
import fmm.check.Subject;
import fmm.check.value.Coverage;
import fmm.engine.NamedEngine;
import fmm.engine.Price;
import fmm.engine.external.ExternalEngine;
import fmm.numerics.Figures;
import fmm.trade.Trade;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The prices that a scenario has from files and plug-ins, and which of them its checks compare. */
public final class OutsidePrices {
    private final List<Trade> trades;
    private final List<NamedEngine> engines;
    private final Set<Subject> seen;

    public OutsidePrices(List<Trade> trades, List<Located<NamedEngine>> engines, List<Located<Check>> checks) {
        this.trades = trades;
        this.engines = engines.stream()
                .map(Located::value)
                .filter(NamedEngine::isOutside)
                .toList();
        seen = checks.stream()
                .flatMap(check -> check.value().looksAt().stream())
                .collect(Collectors.toSet());
    }

    /** One failed check for each gap, or a single one that passes. */
    public static List<Coverage> coverage(Scenario scenario) {
        OutsidePrices prices = new OutsidePrices(scenario.trades(), scenario.engines(), scenario.checks());
        List<Coverage> gaps = Stream.of(
                        prices.uncompared().stream()
                                .map(subject -> Coverage.uncompared(
                                        subject,
                                        "no check compares this price"
                                                + (subject.hasPrice()
                                                        ? ""
                                                        : ", as the engine's 'types' leaves it out"))),
                        prices.engines.stream().flatMap(prices::withoutTrade),
                        scenario.remarks().passedOver().stream()
                                .map(row -> Coverage.unseen(row.product(), fileName(row.position()), row.finding())),
                        scenario.origins().refusals().stream()
                                .map(Problem::position)
                                .distinct()
                                .map(position -> Coverage.unseen(
                                        position.inFolder().toString(),
                                        fileName(position),
                                        "this trade was refused, and so is not validated")))
                .flatMap(Function.identity())
                .toList();
        long compared = prices.seen.stream()
                .filter(subject -> subject.engine().isOutside())
                .count();
        return gaps.isEmpty()
                ? List.of(Coverage.met((compared == 0
                                ? "there is no outside price"
                                : "the checks compare " + Figures.count(compared, "outside price") + ", which is all")
                        + ", and no row was passed over"))
                : gaps;
    }

    private static String fileName(Position position) {
        return position.inFolder().file().toString();
    }

    /** By engine, and then by trade. */
    public List<Subject> uncompared() {
        return engines.stream()
                .flatMap(engine -> trades.stream().map(trade -> new Subject(trade, engine)))
                .filter(subject -> subject.hasPrice() ? !seen.contains(subject) : isLeftOut(subject))
                .toList();
    }

    /** Two engines may share a file, each for some of the types. */
    private boolean isLeftOut(Subject subject) {
        Optional<Double> quote = quote(subject);
        return quote.isPresent()
                && engines.stream()
                        .map(subject::with)
                        .noneMatch(other -> other.hasPrice() && quote(other).equals(quote));
    }

    private static Optional<Double> quote(Subject subject) {
        return subject.engine().engine() instanceof ExternalEngine external
                ? external.quote(subject.trade()).map(Price::value)
                : Optional.empty();
    }

    private Stream<Coverage> withoutTrade(NamedEngine engine) {
        Set<String> book = trades.stream().map(Trade::name).collect(Collectors.toSet());
        return engine.engine() instanceof ExternalEngine external
                ? external.trades().stream()
                        .filter(name -> !book.contains(name))
                        .map(name -> Coverage.unseen(
                                name,
                                engine.name(),
                                "no check compares this price, as no trade of that name was priced"))
                : Stream.empty();
    }
}
