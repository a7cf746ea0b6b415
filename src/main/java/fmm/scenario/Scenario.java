package fmm.scenario;

import fmm.check.Check;
import fmm.check.Subject;
import fmm.engine.NamedEngine;
import fmm.engine.Sensitivity;
import fmm.trade.Trade;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * One validation: a market and a model, trades, engines that price them, and checks on the prices.
 *
 * @param sensitivities to report for every trade and engine
 * @param variants the stresses, and then the challengers
 * @param falseAlarm how often sampling noise alone may fail correct engines
 */
public record Scenario(
        Heading heading,
        Environment environment,
        List<Trade> trades,
        List<Located<NamedEngine>> engines,
        List<Sensitivity> sensitivities,
        List<Located<Check>> checks,
        List<Variant> variants,
        double falseAlarm,
        Remarks remarks,
        TradeOrigins origins) {
    public static final double DEFAULT_FALSE_ALARM = 1e-4;

    /**
     * What identifies a scenario and says what it is for.
     *
     * @param steps empty unless it comes from a feature
     */
    public record Heading(String name, Position position, String description, List<String> tags, List<Step> steps) {}

    public Scenario {
        trades = List.copyOf(trades);
        engines = List.copyOf(engines);
        checks = List.copyOf(checks);
    }

    public List<String> notes() {
        return remarks.notes();
    }

    public List<String> warnings() {
        return remarks.warnings();
    }

    public List<Variant> stresses() {
        return variants.stream()
                .filter(variant -> variant.is(Variant.Kind.STRESS))
                .toList();
    }

    public List<Variant> challengers() {
        return variants.stream()
                .filter(variant -> variant.is(Variant.Kind.CHALLENGER))
                .toList();
    }

    private Stream<Check> comparisons() {
        return Stream.concat(checks.stream(), variants.stream().flatMap(variant -> variant.checks().stream()))
                .map(Located::value);
    }

    /** Bonferroni's split, which holds however the comparisons depend on each other. */
    public double falseAlarmPerShare() {
        return falseAlarm
                / Math.max(1, comparisons().mapToInt(Check::falseAlarmShares).sum());
    }

    /** The bound that results, with comparisons at an explicit confidence added in. */
    public double falseAlarmBound() {
        double perShare = falseAlarmPerShare();
        return Math.min(
                1, comparisons().map(check -> check.falseAlarm(perShare)).reduce(0.0, Double::sum));
    }

    /** The same trades and checks under other models. */
    public Scenario with(Environment other, List<Variant> others) {
        return new Scenario(
                heading, other, trades, engines, sensitivities, checks, others, falseAlarm, remarks, origins);
    }

    /** The same trades, priced by these engines and not checked. */
    public Scenario pricedOnlyBy(List<Located<NamedEngine>> chosen) {
        return new Scenario(
                heading,
                environment,
                trades,
                chosen,
                sensitivities,
                List.of(),
                variants.stream().map(variant -> variant.with(List.of())).toList(),
                falseAlarm,
                remarks,
                origins);
    }

    /**
     * Without some trades and their checks. It can then no longer pass.
     *
     * @throws InputException if no trade is left
     */
    public Scenario without(Set<Trade> refused, List<Problem> reasons) {
        List<Problem> all =
                Stream.concat(origins.refusals().stream(), reasons.stream()).toList();
        if (refused.size() == trades.size()) {
            throw new InputException(all);
        }
        UnaryOperator<List<Located<Check>>> left = some -> some.stream()
                .filter(check -> check.value().trade().filter(refused::contains).isEmpty())
                .toList();
        return new Scenario(
                heading,
                environment,
                trades.stream().filter(trade -> !refused.contains(trade)).toList(),
                engines,
                sensitivities,
                left.apply(checks),
                variants.stream()
                        .map(variant -> variant.with(left.apply(variant.checks())))
                        .toList(),
                falseAlarm,
                remarks,
                new TradeOrigins(origins.positions(), all, origins.labels()));
    }

    /** Whether some of its trades could not be read or priced. */
    public boolean isIncomplete() {
        return !origins.refusals().isEmpty();
    }

    /** Returns itself. */
    public Scenario requireChecks() {
        if (isIncomplete()) {
            // Its checks may all have been on those trades.
            return this;
        }
        if (checks.isEmpty()) {
            throw new InputException(
                    heading.position(),
                    "scenario '" + heading.name() + "' checks nothing, so it cannot pass",
                    "Add a check (under 'checks', or as a Then step), or use 'fmm price' to see prices alone.");
        }
        for (Variant stress : stresses()) {
            if (stress.checks().stream().noneMatch(check -> check.value().comparesEngines())) {
                boolean hasAny = checks.stream().anyMatch(check -> check.value().comparesEngines());
                throw new InputException(
                        heading.position(),
                        "scenario '" + heading.name()
                                + "' has stresses, but no check that compares two engines to run under "
                                + (hasAny ? stress.label().words() : "them"),
                        hasAny
                                ? "An option's quoted price, and a vega to the quotes, hold only where the model is fitted again. Add an inside-interval check."
                                : "Add an inside-interval check, or a close-to check with a reference.");
            }
        }
        return this;
    }

    /** How many rates its longest product depends on. */
    public int ratesPriced() {
        return trades.stream().mapToInt(trade -> trade.product().end()).max().orElse(0);
    }

    /** For each price, the widest resolution that a check on it states. */
    public Map<Subject, Double> resolutions() {
        Map<Subject, Double> widest = new HashMap<>();
        for (Located<Check> check : checks) {
            check.value()
                    .statedResolution()
                    .ifPresent(resolution ->
                            check.value().looksAt().forEach(subject -> widest.merge(subject, resolution, Math::max)));
        }
        return widest;
    }
}
