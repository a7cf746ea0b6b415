package fmm.report;

import fmm.baseline.Change;
import fmm.baseline.Comparison;
import fmm.baseline.Gate;
import fmm.baseline.GatedRun;
import fmm.baseline.Recorded;
import fmm.check.Check;
import fmm.check.ConvergenceTable;
import fmm.check.Criterion;
import fmm.check.IntervalFigures;
import fmm.check.Judgement;
import fmm.check.Limits;
import fmm.check.QuoteFigures;
import fmm.check.Subject;
import fmm.engine.Price;
import fmm.engine.Sample;
import fmm.explain.Explanation;
import fmm.report.table.ModelTables;
import fmm.run.CheckResult;
import fmm.run.RunResult;
import fmm.run.ScenarioResult;
import fmm.run.SensitivityResult;
import fmm.run.SourceNames;
import fmm.scenario.Environment;
import fmm.scenario.Located;
import fmm.scenario.Scenario;
import fmm.scenario.Variant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The content of {@code results.json}. It holds no timing, date or absolute path. Null fields are left out. */
record ResultsDocument(
        int format,
        String verdict,
        double falseAlarmBound,
        List<ScenarioEntry> scenarios,
        List<ProblemEntry> problems,
        List<String> warnings,
        List<NameEntry> filteredOut,
        @Nullable BaselineEntry baseline) {

    /** @param model a fingerprint of the market and the model */
    record ScenarioEntry(
            String name,
            String source,
            String verdict,
            List<String> tags,
            double falseAlarm,
            double falseAlarmBound,
            String model,
            List<String> notes,
            List<String> warnings,
            List<RateEntry> rates,
            @Nullable BookEntry book,
            List<EngineEntry> engines,
            List<PriceEntry> prices,
            List<SensitivityEntry> sensitivities,
            @Nullable List<FitEntry> calibrations,
            List<StressEntry> stresses,
            @Nullable List<ChallengerEntry> challengers,
            @Nullable ModelRiskEntry modelRisk,
            List<CheckEntry> checks,
            List<SubjectEntry> unchecked,
            List<RowEntry> passedOver) {}

    record RowEntry(String product, String source, int line, String reason) {}

    record EngineEntry(String name, String settings) {}

    record SensitivityEntry(
            String product,
            String engine,
            String of,
            double value,
            double error,
            @Nullable Double bias,
            @Nullable Double dualityGap,
            boolean toleranceMet) {}

    record StressEntry(
            String name,
            String changes,
            String model,
            List<PriceEntry> prices,
            @Nullable List<FitEntry> calibrations) {}

    record ChallengerEntry(
            String name,
            String settings,
            String model,
            List<PriceEntry> prices,
            @Nullable List<FitEntry> calibrations) {}

    record CheckEntry(
            String type,
            String product,
            String engine,
            String of,
            @Nullable String stress,
            @Nullable String challenger,
            String verdict,
            String message,
            boolean pin,
            @Nullable String threshold,
            @Nullable Double margin,
            Limits limits,
            @Nullable IntervalFigures interval,
            @Nullable ConvergenceTable convergence,
            @Nullable QuoteFigures quote,
            @Nullable List<LeadEntry> explanations,
            @Nullable MoveEntry equivalent) {}

    record LeadEntry(String cause, double residual, String detail) {}

    record MoveEntry(@Nullable Double rate, @Nullable Double volatility) {}

    record SubjectEntry(String product, String engine) {}

    record ProblemEntry(String source, int line, String message) {}

    record NameEntry(String name, String source) {}

    record BaselineEntry(String source, String verdict, int unchanged, List<Change> changes, List<String> notCompared) {
        static BaselineEntry of(Gate gate) {
            Comparison comparison = gate.comparison();
            return new BaselineEntry(
                    gate.source(),
                    comparison.verdict().label(),
                    comparison.unchanged(),
                    comparison.changes(),
                    comparison.notCompared());
        }
    }

    static ResultsDocument of(GatedRun gated) {
        RunResult run = gated.run();
        SourceNames sources = run.sources();
        return new ResultsDocument(
                Recorded.FORMAT,
                gated.verdict().label(),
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
                run.ownWarnings(),
                run.filteredOut().stream()
                        .map(heading -> new NameEntry(heading.name(), sources.name(heading.position())))
                        .toList(),
                gated.gate() == null ? null : BaselineEntry.of(gated.gate()));
    }

    private static ScenarioEntry scenario(ScenarioResult result, SourceNames sources) {
        Scenario scenario = result.scenario();
        Map<Subject, Double> resolutions = scenario.resolutions();
        return new ScenarioEntry(
                result.name(),
                sources.name(scenario.heading().position()),
                result.verdict().label(),
                scenario.heading().tags(),
                scenario.falseAlarm(),
                scenario.falseAlarmBound(),
                Fingerprint.of(scenario.environment()),
                scenario.notes(),
                scenario.warnings(),
                scenario.environment() instanceof Environment.SharedTenor shared ? RateEntry.of(shared) : List.of(),
                scenario.environment() instanceof Environment.OwnTenors booked
                        ? BookEntry.of(booked.market(), scenario.trades())
                        : null,
                scenario.engines().stream()
                        .map(Located::value)
                        .map(named -> new EngineEntry(named.name(), named.describe()))
                        .toList(),
                PriceEntry.of(result.valuations(), resolutions),
                result.sensitivities().stream()
                        .map(ResultsDocument::sensitivity)
                        .toList(),
                FitEntry.of(result.fits()),
                result.under(Variant.Kind.STRESS).stream()
                        .map(each -> new StressEntry(
                                each.variant().name(),
                                each.variant().description(),
                                Fingerprint.of(each.variant().environment()),
                                PriceEntry.of(each.valuations(), resolutions),
                                FitEntry.of(each.fits())))
                        .toList(),
                scenario.challengers().isEmpty()
                        ? null
                        : result.under(Variant.Kind.CHALLENGER).stream()
                                .map(each -> challenger(each, resolutions))
                                .toList(),
                ModelRiskEntry.of(result.modelRisk()),
                result.checks().stream().map(ResultsDocument::check).toList(),
                result.unchecked().stream()
                        .map(subject -> new SubjectEntry(
                                subject.trade().name(), subject.engine().name()))
                        .toList(),
                scenario.remarks().passedOver().stream()
                        .map(row -> new RowEntry(
                                row.product(),
                                sources.name(row.position()),
                                row.position().line(),
                                row.reason()))
                        .toList());
    }

    private static ChallengerEntry challenger(ScenarioResult.Varied varied, Map<Subject, Double> resolutions) {
        Environment environment = varied.variant().environment();
        return new ChallengerEntry(
                varied.variant().name(),
                ModelTables.describe(environment),
                Fingerprint.of(environment),
                PriceEntry.of(varied.valuations(), resolutions),
                FitEntry.of(varied.fits()));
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
                Optional.ofNullable(value.sample())
                        .map(Sample::exercise)
                        .map(Sample.Exercise::gap)
                        .orElse(null),
                value.toleranceMet());
    }

    private static CheckEntry check(CheckResult result) {
        Check check = result.check();
        Judgement judgement = result.judgement();
        Optional<Criterion> criterion = Optional.ofNullable(judgement.criterion());
        Optional<Explanation> explanation = Optional.ofNullable(result.explanation());
        return new CheckEntry(
                check.type(),
                check.productName(),
                check.engineName(),
                check.of(),
                result.under(Variant.Kind.STRESS),
                result.under(Variant.Kind.CHALLENGER),
                judgement.verdict().label(),
                judgement.message(),
                check.pin(),
                criterion.map(Criterion::threshold).orElse(null),
                criterion.map(Criterion::margin).orElse(null),
                check.limits(),
                judgement.interval(),
                judgement.convergence(),
                judgement.quote(),
                explanation
                        .map(found -> found.leads().stream()
                                .map(lead -> new LeadEntry(lead.cause().label(), lead.residual(), lead.detail()))
                                .toList())
                        .orElse(null),
                explanation
                        .map(Explanation::move)
                        .map(move -> new MoveEntry(move.rate(), move.volatility()))
                        .orElse(null));
    }
}
