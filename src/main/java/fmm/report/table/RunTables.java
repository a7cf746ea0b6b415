package fmm.report.table;

import fmm.baseline.Change;
import fmm.run.CheckResult;
import fmm.run.RunResult;
import fmm.run.ScenarioResult;
import java.util.Comparator;
import java.util.List;

/** A whole run as tables. */
public final class RunTables {
    private RunTables() {}

    public static Table problems(RunResult run) {
        return Table.of(
                run.problems(),
                problem -> List.of(run.sources().nameWithLine(problem.position()), problem.message()),
                "where",
                "why it was not run");
    }

    public static Table warnings(RunResult run) {
        return Table.of(
                        run.warnings(),
                        warning -> List.of(run.scenarios().size() > 1 ? warning.scenario() : "", warning.text()),
                        "scenario",
                        "what may make a green result wrong")
                .compact();
    }

    public static Table passedOver(RunResult run) {
        return new Table(
                        List.of("scenario", "product", "why no check could see it"),
                        run.scenarios().stream()
                                .flatMap(result -> result.scenario().remarks().passedOver().stream()
                                        .map(row -> List.of(
                                                run.scenarios().size() > 1 ? result.name() : "",
                                                row.product(),
                                                row.finding())))
                                .toList())
                .compact();
    }

    /** Failures first. */
    public static Table notPassed(RunResult run) {
        record Miss(ScenarioResult scenario, CheckResult check) {}
        return Table.judged(
                run.scenarios().stream()
                        .flatMap(scenario -> scenario.notPassed().stream().map(check -> new Miss(scenario, check)))
                        .sorted(Comparator.comparing((Miss miss) -> miss.check().verdict())
                                .reversed())
                        .toList(),
                miss -> miss.check().verdict(),
                miss -> List.of(
                        miss.scenario().name(),
                        miss.check().title(),
                        miss.check().judgement().message()
                                + (miss.check().explanation() == null
                                        ? ""
                                        : " " + miss.check().explanation().words())),
                "scenario",
                "check",
                "finding");
    }

    public static Table changes(List<Change> changes) {
        return Table.judged(
                changes,
                Change::verdict,
                change -> List.of(change.scenario(), change.what(), change.message()),
                "scenario",
                "what",
                "change");
    }

    /** Those that did not pass first. */
    public static Table scenarios(RunResult run) {
        return Table.judged(
                run.scenarios().stream()
                        .sorted(Comparator.comparing(ScenarioResult::verdict).reversed())
                        .toList(),
                ScenarioResult::verdict,
                result -> List.of(
                        result.name(),
                        run.sources().name(result.scenario().heading().position()),
                        String.valueOf(result.checks().size())),
                "scenario",
                "source",
                "checks");
    }

    public static Table filteredOut(RunResult run) {
        return Table.of(
                run.filteredOut(),
                heading -> List.of(
                        heading.name(), run.sources().name(heading.position()), String.join(", ", heading.tags())),
                "scenario",
                "source",
                "tags");
    }
}
