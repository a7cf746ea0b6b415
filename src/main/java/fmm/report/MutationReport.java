package fmm.report;

import fmm.check.Verdict;
import fmm.input.document.Field;
import fmm.mutation.DetectableBias;
import fmm.mutation.Fault;
import fmm.mutation.Trial;
import fmm.numerics.Figures;
import fmm.report.table.Table;
import fmm.run.SourceNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The findings of {@code fmm mutate}, as text or JSON.
 *
 * @param inFull whether the text names every check that caught a fault
 */
public record MutationReport(SourceNames sources, boolean inFull) {
    private static final int FORMAT = 1;
    private static final int CHECKS_SHOWN = 3;

    record Document(
            int format,
            String verdict,
            List<MutantEntry> mutants,
            List<String> notApplicable,
            List<BiasEntry> detectableBiases) {}

    record MutantEntry(
            String fault, String method, Trial.Outcome outcome, int scenariosTried, List<CatchEntry> caughtBy) {}

    record CatchEntry(String scenario, String source, List<CheckEntry> checks) {}

    record CheckEntry(String check, Verdict verdict, String message) {}

    record BiasEntry(
            String scenario,
            String source,
            String engine,
            @Nullable Double bias,
            @Nullable Double inEveryProduct) {}

    public String trial(Trial trial) {
        List<String> lines = new ArrayList<>();
        lines.add(
                trial.survived()
                        ? "SURVIVED  %s: every check passes in %s"
                                .formatted(trial.mutant(), Figures.count(trial.tried(), "scenario"))
                        : "%-8s  %s".formatted(Field.spelling(trial.outcome()), trial.mutant()));
        for (Trial.Catch caught : trial.catches()) {
            List<String> checks = caught.checks().stream()
                    .limit(inFull ? Long.MAX_VALUE : CHECKS_SHOWN)
                    .map(check -> check.title() + (check.verdict() == Verdict.FAIL ? "" : " (inconclusive)"))
                    .toList();
            int more = caught.checks().size() - checks.size();
            lines.add("            %s (%s): %s%s"
                    .formatted(
                            caught.scenario().name(),
                            sources.name(caught.scenario().position()),
                            checks.isEmpty() ? "the engine refused to price" : String.join("; ", checks),
                            more > 0 ? "; and " + more + " more" : ""));
        }
        return lines.stream().map(TerminalReport::printable).collect(Collectors.joining("\n"));
    }

    public String conclusion(List<Trial> trials, List<DetectableBias> biases) {
        List<String> lines =
                new ArrayList<>(List.of("", "The smallest bias in an engine's prices that each scenario detects:"));
        lines.addAll(TerminalReport.align(
                new Table(
                        List.of("in some product", "in every product", "engine", "scenario"),
                        biases.stream()
                                .map(found -> List.of(
                                        percent(found.bias()),
                                        percent(found.inEveryProduct()),
                                        found.engine(),
                                        found.scenario().name()))
                                .toList()),
                "  "));
        lines.add("");
        if (!notApplicable(trials).isEmpty()) {
            lines.add("Not seeded, as the suite has no product or engine that they affect: "
                    + String.join("; ", notApplicable(trials)) + ".");
        }
        long survivors = trials.stream().filter(Trial::survived).count();
        lines.add("%s: %s, %s caught by a failure, %s flagged as inconclusive, %s survived."
                .formatted(
                        Trial.verdict(trials),
                        Figures.count(trials.size(), "seeded fault"),
                        trials.stream()
                                .filter(trial -> trial.outcome() == Trial.Outcome.CAUGHT)
                                .count(),
                        trials.stream()
                                .filter(trial -> trial.outcome() == Trial.Outcome.FLAGGED)
                                .count(),
                        survivors));
        return lines.stream().map(TerminalReport::printable).collect(Collectors.joining("\n", "", "\n"));
    }

    public String json(List<Trial> trials, List<DetectableBias> biases) {
        return Json.write(new Document(
                FORMAT,
                Trial.verdict(trials).label(),
                trials.stream()
                        .map(trial -> new MutantEntry(
                                trial.mutant().fault().words(),
                                trial.mutant().method(),
                                trial.outcome(),
                                trial.tried(),
                                trial.catches().stream().map(this::entry).toList()))
                        .toList(),
                notApplicable(trials),
                biases.stream()
                        .map(found -> new BiasEntry(
                                found.scenario().name(),
                                sources.name(found.scenario().position()),
                                found.engine(),
                                found.bias(),
                                found.inEveryProduct()))
                        .toList()));
    }

    private static String percent(@Nullable Double bias) {
        return bias == null
                ? "not even " + Figures.percent(DetectableBias.LARGEST)
                : Figures.digits(100 * bias, 2) + "%";
    }

    private CatchEntry entry(Trial.Catch caught) {
        return new CatchEntry(
                caught.scenario().name(),
                sources.name(caught.scenario().position()),
                caught.checks().stream()
                        .map(check -> new CheckEntry(
                                check.title(),
                                check.verdict(),
                                check.judgement().message()))
                        .toList());
    }

    private static List<String> notApplicable(List<Trial> trials) {
        return Arrays.stream(Fault.values())
                .filter(fault ->
                        trials.stream().noneMatch(trial -> trial.mutant().fault() == fault))
                .map(Fault::words)
                .toList();
    }
}
