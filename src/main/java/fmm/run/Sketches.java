package fmm.run;

import fmm.engine.Execution;
import fmm.engine.GridEngine;
import fmm.engine.NamedEngine;
import fmm.model.Model;
import fmm.product.Bermudan;
import fmm.product.Swaption;
import fmm.scenario.Environment;
import fmm.scenario.Located;
import fmm.scenario.Scenario;
import fmm.trade.Trade;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Chooses what the report's pictures show. */
final class Sketches {
    private static final int MOST_SKETCHED_BERMUDANS = 3;

    private Sketches() {}

    /** Of the swaption nearest the money on a shared tenor and the first few Bermudans, if a grid engine prices them. */
    static List<ScenarioResult.Sketched> of(
            Scenario scenario, List<CaseOutcome> outcomes, JobCache jobs, Execution execution) {
        Optional<NamedEngine> grid = scenario.engines().stream()
                .map(Located::value)
                .filter(named -> named.engine() instanceof GridEngine)
                .findFirst();
        List<Trade> trades = scenario.trades().stream()
                .filter(trade -> grid.isPresent() && grid.get().takes(trade) && trade.isOpenOption())
                .toList();
        Environment environment = scenario.environment();
        Optional<Trade> european = trades.stream()
                .filter(trade -> trade.product() instanceof Swaption && trade.contract() == null)
                .min(Comparator.comparingDouble(trade -> {
                    Swaption terms = (Swaption) trade.product();
                    return Math.abs(
                            terms.strike() - environment.modelOf(trade).market().swapRate(terms.start(), terms.end()));
                }));
        Stream<Trade> bermudans = trades.stream()
                .filter(trade -> trade.product() instanceof Bermudan)
                .limit(MOST_SKETCHED_BERMUDANS);
        return Stream.concat(european.stream(), bermudans)
                .flatMap(trade -> {
                    Model model = outcomes.stream()
                            .map(outcome -> outcome.table().modelCase)
                            .filter(each ->
                                    each.variant() == null && each.trades().contains(trade))
                            .findFirst()
                            .orElseThrow()
                            .model();
                    return jobs
                            .run(
                                    new Job.Sketching(
                                            (GridEngine) grid.orElseThrow().engine(), model, trade.product()),
                                    execution)
                            .result()
                            .stream()
                            .map(sketch -> new ScenarioResult.Sketched(trade, model.market(), sketch));
                })
                .toList();
    }
}
