package fmm.run;

import fmm.engine.Execution;
import fmm.engine.GridEngine;
import fmm.market.Market;
import fmm.product.Bermudan;
import fmm.product.Swaption;
import fmm.product.Trade;
import fmm.scenario.Scenario;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Chooses what the report's pictures show. */
final class Sketches {
    private static final int MOST_SKETCHED_BERMUDANS = 3;

    private Sketches() {}

    /** Of the swaption nearest the money and the first few Bermudans, if the scenario has a grid engine. */
    static List<ScenarioResult.Sketched> of(Scenario scenario, JobCache jobs, Execution execution) {
        Market market = scenario.model().market();
        Optional<Trade> european = scenario.trades().stream()
                .filter(trade -> trade.product() instanceof Swaption)
                .min(Comparator.comparingDouble(trade -> {
                    Swaption terms = (Swaption) trade.product();
                    return Math.abs(terms.strike() - market.swapRate(terms.start(), terms.end()));
                }));
        Stream<Trade> bermudans = scenario.trades().stream()
                .filter(trade -> trade.product() instanceof Bermudan)
                .limit(MOST_SKETCHED_BERMUDANS);
        return scenario.engines().stream()
                .map(engine -> engine.value().engine())
                .filter(GridEngine.class::isInstance)
                .limit(1)
                .flatMap(grid -> Stream.concat(european.stream(), bermudans)
                        .flatMap(trade -> jobs
                                .run(new Job.Sketching((GridEngine) grid, scenario.model(), trade.product()), execution)
                                .result()
                                .map(sketch -> new ScenarioResult.Sketched(trade, sketch))
                                .stream()))
                .toList();
    }
}
