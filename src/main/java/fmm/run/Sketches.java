package fmm.run;

import fmm.engine.Execution;
import fmm.engine.GridEngine;
import fmm.engine.NamedEngine;
import fmm.model.Model;
import fmm.product.Bermudan;
import fmm.product.Swaption;
import fmm.run.job.Job;
import fmm.run.job.JobQueue;
import fmm.scenario.Environment;
import fmm.scenario.Located;
import fmm.scenario.Scenario;
import fmm.trade.Trade;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Chooses what the report's pictures show. */
final class Sketches {
    private static final int MOST_SKETCHED_BERMUDANS = 3;

    private Sketches() {}

    /** Of the swaption nearest the money on a shared tenor and the first few Bermudans, if a grid engine prices them. */
    static List<ScenarioResult.Sketched> of(
            Scenario scenario, List<CaseOutcome> outcomes, JobQueue jobs, Execution execution) {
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
        Map<Trade, Job.Sketching> chosen = new LinkedHashMap<>();
        Stream.concat(european.stream(), bermudans)
                .forEach(trade -> chosen.put(
                        trade,
                        new Job.Sketching(
                                (GridEngine) grid.orElseThrow().engine(), modelOf(trade, outcomes), trade.product())));
        jobs.sendAhead(List.copyOf(chosen.values()), execution.doing("drawing"));
        List<ScenarioResult.Sketched> sketches = new ArrayList<>();
        chosen.forEach((trade, job) -> jobs.run(job, execution)
                .result()
                .ifPresent(sketch -> sketches.add(
                        new ScenarioResult.Sketched(trade, job.model().market(), sketch))));
        return List.copyOf(sketches);
    }

    private static Model modelOf(Trade trade, List<CaseOutcome> outcomes) {
        return outcomes.stream()
                .map(outcome -> outcome.table().modelCase)
                .filter(each -> each.variant() == null && each.trades().contains(trade))
                .findFirst()
                .orElseThrow()
                .model();
    }
}
