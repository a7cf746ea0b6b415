package fmm.report.table;

import fmm.engine.NamedEngine;
import fmm.run.ScenarioResult;
import fmm.scenario.Located;
import fmm.scenario.Scenario;
import java.util.List;

/** A scenario's products, engines and stresses as they were understood, with the defaults filled in. */
public final class SetUpTables {

    private SetUpTables() {}

    public static Table engines(ScenarioResult result) {
        return Table.of(
                result.scenario().engines().stream().map(Located::value).toList(),
                named -> List.of(named.name(), named.describe(), work(result, named)),
                "engine",
                "settings",
                "work done");
    }

    private static String work(ScenarioResult result, NamedEngine engine) {
        List<String> kinds = result.valuations().stream()
                .filter(valuation -> valuation.subject().engine().equals(engine))
                .map(valuation -> valuation.price().work())
                .distinct()
                .toList();
        return kinds.size() <= 2 ? String.join("; ", kinds) : kinds.get(0) + ", for the first product";
    }

    public static Table stresses(Scenario scenario) {
        return Table.of(
                scenario.stresses(), stress -> List.of(stress.name(), stress.description()), "stress", "changes");
    }

    public static Table challengers(Scenario scenario) {
        return Table.of(
                scenario.challengers(),
                each -> List.of(each.name(), ModelTables.describeOnPage(each.environment())),
                "challenger",
                "model");
    }
}
