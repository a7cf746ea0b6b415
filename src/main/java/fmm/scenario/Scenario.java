package fmm.scenario;

import fmm.check.Check;
import fmm.engine.NamedEngine;
import fmm.engine.Sensitivity;
import fmm.model.Model;
import fmm.product.Trade;
import java.util.List;

/**
 * One validation: a model, trades, engines that each price every trade, and checks on the prices.
 *
 * @param sensitivities to report for every trade and engine
 * @param falseAlarm how often sampling noise alone may fail correct engines
 */
public record Scenario(
        Heading heading,
        Model model,
        List<Trade> trades,
        List<Located<NamedEngine>> engines,
        List<Sensitivity> sensitivities,
        List<Located<Check>> checks,
        double falseAlarm) {
    public static final double DEFAULT_FALSE_ALARM = 1e-4;

    /** What identifies a scenario and says what it is for. */
    public record Heading(String name, Position position, String description, List<String> tags) {}

    public Scenario {
        trades = List.copyOf(trades);
        engines = List.copyOf(engines);
        checks = List.copyOf(checks);
    }

    /** Bonferroni's split, which holds however the comparisons depend on each other. */
    public double falseAlarmPerShare() {
        return falseAlarm
                / Math.max(
                        1,
                        checks.stream()
                                .mapToInt(check -> check.value().falseAlarmShares())
                                .sum());
    }

    /** The bound that results, with comparisons at an explicit confidence added in. */
    public double falseAlarmBound() {
        double perShare = falseAlarmPerShare();
        return Math.min(
                1,
                checks.stream().map(check -> check.value().falseAlarm(perShare)).reduce(0.0, Double::sum));
    }

    /** The same trades, priced by these engines and not checked. */
    public Scenario pricedOnlyBy(List<Located<NamedEngine>> chosen) {
        return new Scenario(heading, model, trades, chosen, sensitivities, List.of(), falseAlarm);
    }

    public void requireChecks() {
        if (checks.isEmpty()) {
            throw new InputException(
                    heading.position(),
                    "scenario '" + heading.name() + "' checks nothing, so it cannot pass",
                    "Add a check (under 'checks', or as a Then step), or use 'fmm price' to see prices alone.");
        }
    }
}
