package fmm.report;

import fmm.check.Check;
import fmm.check.ConvergenceTable;
import fmm.check.IntervalFigures;
import fmm.check.Judgement;
import fmm.check.Valuation;
import fmm.engine.Price;
import fmm.engine.Sample;
import fmm.run.CheckResult;
import fmm.run.RunResult;
import fmm.run.ScenarioResult;
import fmm.run.SensitivityResult;
import fmm.run.SourceNames;
import fmm.scenario.Located;
import fmm.scenario.Scenario;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The content of {@code results.json}. It holds no timing, date or absolute path. Null fields are left out. */
record ResultsDocument(
        int format,
        String verdict,
        double falseAlarmBound,
        List<ScenarioEntry> scenarios,
        List<ProblemEntry> problems,
        List<NameEntry> filteredOut) {
    private static final int FORMAT = 1;

    record ScenarioEntry(
            String name,
            String source,
            String verdict,
            List<String> tags,
            double falseAlarmBound,
            List<EngineEntry> engines,
            List<PriceEntry> prices,
            List<SensitivityEntry> sensitivities,
            List<CheckEntry> checks,
            List<SubjectEntry> unchecked) {}

    record EngineEntry(String name, String settings) {}

    record PriceEntry(
            String product,
            String engine,
            double value,
            double error,
            @Nullable Double low,
            @Nullable Double high,
            @Nullable Double bias,
            @Nullable Double upper,
            @Nullable List<Double> exerciseProbabilities,
            @Nullable Long paths,
            @Nullable Long payingPaths,
            boolean toleranceMet,
            @Nullable Double impliedVolatility,
            double notional,
            String work) {}

    record SensitivityEntry(
            String product,
            String engine,
            String of,
            double value,
            double error,
            @Nullable Double bias,
            boolean toleranceMet) {}

    record CheckEntry(
            String type,
            String product,
            String engine,
            String of,
            String verdict,
            String message,
            boolean pin,
            @Nullable IntervalFigures interval,
            @Nullable ConvergenceTable convergence) {}

    record SubjectEntry(String product, String engine) {}

    record ProblemEntry(String source, int line, String message) {}

    record NameEntry(String name, String source) {}

    static ResultsDocument of(RunResult run) {
        SourceNames sources = run.sources();
        return new ResultsDocument(
                FORMAT,
                run.verdict().label(),
                run.falseAlarmBound(),
                run.scenarios().stream()
                        .map(scenario -> scenario(scenario, sources))
                        .toList(),
                run.problems().stream()
                        .map(problem -> new ProblemEntry(
                                sources.name(problem.position()),
                                problem.position().line(),
                                problem.message()))
                        .toList(),
                run.filteredOut().stream()
                        .map(heading -> new NameEntry(heading.name(), sources.name(heading.position())))
                        .toList());
    }

    private static ScenarioEntry scenario(ScenarioResult result, SourceNames sources) {
        Scenario scenario = result.scenario();
        return new ScenarioEntry(
                result.name(),
                sources.name(scenario.heading().position()),
                result.verdict().label(),
                scenario.heading().tags(),
                scenario.falseAlarmBound(),
                scenario.engines().stream()
                        .map(Located::value)
                        .map(named ->
                                new EngineEntry(named.name(), named.engine().describe()))
                        .toList(),
                result.valuations().stream().map(ResultsDocument::price).toList(),
                result.sensitivities().stream()
                        .map(ResultsDocument::sensitivity)
                        .toList(),
                result.checks().stream().map(ResultsDocument::check).toList(),
                result.unchecked().stream()
                        .map(subject -> new SubjectEntry(
                                subject.trade().name(), subject.engine().name()))
                        .toList());
    }

    private static PriceEntry price(Valuation valuation) {
        Price price = valuation.price();
        Optional<Sample> sample = Optional.ofNullable(price.sample());
        return new PriceEntry(
                valuation.subject().trade().name(),
                valuation.subject().engine().name(),
                price.value(),
                price.error(),
                sample.map(present -> price.low()).orElse(null),
                sample.map(present -> price.high()).orElse(null),
                sample.map(Sample::bias).orElse(null),
                sample.map(Sample::exercise)
                        .map(exercise -> price.value() + exercise.gap())
                        .orElse(null),
                sample.map(Sample::exercise).map(Sample.Exercise::probabilities).orElse(null),
                sample.map(Sample::paths).orElse(null),
                sample.map(Sample::payingPaths).orElse(null),
                price.toleranceMet(),
                Optional.ofNullable(valuation.implied())
                        .map(Valuation.Implied::volatility)
                        .orElse(null),
                valuation.subject().trade().notional(),
                price.work());
    }

    private static SensitivityEntry sensitivity(SensitivityResult result) {
        Price value = result.value();
        return new SensitivityEntry(
                result.subject().trade().name(),
                result.subject().engine().name(),
                result.sensitivity().label(),
                value.value(),
                value.error(),
                Optional.ofNullable(value.sample()).map(Sample::bias).orElse(null),
                value.toleranceMet());
    }

    private static CheckEntry check(CheckResult result) {
        Check check = result.check();
        Judgement judgement = result.judgement();
        return new CheckEntry(
                check.type(),
                check.productName(),
                check.engineName(),
                check.of(),
                judgement.verdict().label(),
                judgement.message(),
                check.pin(),
                judgement.interval(),
                judgement.convergence());
    }
}
