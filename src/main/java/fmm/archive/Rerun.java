package fmm.archive;

import com.fasterxml.jackson.databind.JsonNode;
import fmm.report.Json;
import fmm.run.RunResult;
import fmm.run.ScenarioResult;
import fmm.scenario.Position;
import fmm.scenario.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A report's inputs run again, with what no second run can give taken from the report: its timings, and problems with
 * files that could not be read and so were not kept.
 *
 * @param takenAsRecorded how many of the report's problems did not come up again in the same words
 * @param unreported problems that came up now, and that the report has no counterpart of
 */
public record Rerun(RunResult run, int takenAsRecorded, List<Problem> unreported) {

    public static Rerun of(RunResult rerun, StoredReport report) {
        JsonNode results = Json.tree(report.results());
        List<Problem> fresh = new ArrayList<>(rerun.problems());
        List<Problem> problems = new ArrayList<>();
        List<Problem> taken = new ArrayList<>();
        for (JsonNode entry : results.path("problems")) {
            String source = entry.path("source").asText();
            int line = entry.path("line").asInt();
            String message = entry.path("message").asText();
            Optional<Problem> again = fresh.stream()
                    .filter(each -> each.position().line() == line
                            && each.message().equals(message)
                            && rerun.sources().name(each.position()).equals(source))
                    .findFirst();
            Problem problem = again.orElseGet(() -> recorded(new Position(report.original(source), line), message));
            problems.add(problem);
            if (!fresh.remove(problem)) {
                taken.add(problem);
            }
        }
        Set<Position> troubled = new HashSet<>();
        taken.forEach(problem -> troubled.add(problem.position()));
        fresh.removeIf(problem -> troubled.contains(new Position(
                problem.position().file().normalize(), problem.position().line())));
        Set<List<String>> reported = new HashSet<>();
        results.path("scenarios")
                .forEach(entry -> reported.add(List.of(
                        entry.path("name").asText(), entry.path("source").asText())));
        Map<List<String>, List<Double>> seconds = report.seconds();
        List<ScenarioResult> scenarios = new ArrayList<>();
        for (ScenarioResult result : rerun.scenarios()) {
            Position place = result.scenario().heading().position();
            String source = rerun.sources().name(place);
            // Such as one that ran out of memory then.
            boolean lost = !reported.contains(List.of(result.name(), source))
                    && troubled.contains(new Position(place.file().normalize(), place.line()));
            if (!lost) {
                scenarios.add(timed(result, source, seconds));
            }
        }
        return new Rerun(rerun.with(scenarios, problems), taken.size(), List.copyOf(fresh));
    }

    private static Problem recorded(Position position, String message) {
        String[] parts = message.split("\\. ", 2);
        return new Problem(position, parts[0], parts.length > 1 ? parts[1] : "");
    }

    private static ScenarioResult timed(ScenarioResult result, String source, Map<List<String>, List<Double>> seconds) {
        List<ScenarioResult.Timing> timings = new ArrayList<>();
        for (ScenarioResult.Timing timing : result.timings()) {
            List<Double> left = seconds.getOrDefault(
                    List.of(result.name(), source, timing.engine().name()), List.of());
            timings.add(new ScenarioResult.Timing(timing.engine(), left.isEmpty() ? 0 : left.remove(0)));
        }
        return result.with(timings);
    }
}
