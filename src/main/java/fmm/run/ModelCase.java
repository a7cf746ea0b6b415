package fmm.run;

import fmm.check.Check;
import fmm.engine.Sensitivity;
import fmm.model.Model;
import fmm.product.Trade;
import fmm.scenario.Located;
import fmm.scenario.Scenario;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One model that a scenario's trades are priced under, with what is reported and checked there.
 *
 * @param stress its name; null for the scenario's own model
 */
record ModelCase(
        Model model,
        @Nullable String stress,
        List<Trade> trades,
        List<Sensitivity> sensitivities,
        List<Located<Check>> checks) {
    /** The scenario's own, and then one for each stress. */
    static List<ModelCase> allOf(Scenario scenario) {
        List<Located<Check>> stressed = scenario.stressedChecks();
        return Stream.concat(
                        Stream.of(new ModelCase(
                                scenario.model(),
                                null,
                                scenario.trades(),
                                scenario.sensitivities(),
                                scenario.checks())),
                        scenario.stresses().stream()
                                .map(stress -> new ModelCase(
                                        stress.model(), stress.name(), scenario.trades(), List.of(), stressed)))
                .toList();
    }

    /** To end a sentence with. */
    String under() {
        return stress == null ? "" : " under the stress '" + stress + "'";
    }
}
