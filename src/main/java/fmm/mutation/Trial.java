package fmm.mutation;

import fmm.check.Verdict;
import fmm.run.CheckResult;
import fmm.run.Runner;
import fmm.run.ScenarioResult;
import fmm.scenario.InputException;
import fmm.scenario.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * What became of one mutant.
 *
 * @param tried how many scenarios it was run through
 * @param catches the scenarios that went red
 */
public record Trial(Mutant mutant, int tried, List<Catch> catches) {

    /** @param checks those that did not pass, failures first */
    public record Catch(Scenario.Heading scenario, List<CheckResult> checks) {
        boolean isOutright() {
            return checks.stream().anyMatch(check -> check.verdict() == Verdict.FAIL);
        }
    }

    public enum Outcome {
        /** A check failed. */
        CAUGHT,
        /** No check failed, but one became inconclusive or the engine gave up, and the run is not green. */
        FLAGGED,
        SURVIVED
    }

    public boolean survived() {
        return catches.isEmpty();
    }

    public static Verdict verdict(List<Trial> trials) {
        return trials.stream().anyMatch(Trial::survived) ? Verdict.FAIL : Verdict.PASS;
    }

    public Outcome outcome() {
        if (survived()) {
            return Outcome.SURVIVED;
        }
        return catches.stream().anyMatch(Catch::isOutright) ? Outcome.CAUGHT : Outcome.FLAGGED;
    }

    /** The cheapest scenarios come first, as the first failure ends the trial unless {@code throughAll}. */
    public static Trial of(Mutant mutant, List<Scenario> suite, Runner runner, boolean throughAll) {
        List<Catch> catches = new ArrayList<>();
        int tried = 0;
        for (Scenario scenario : suite.stream()
                .filter(mutant::canShowIn)
                .sorted(Comparator.comparingInt(Scenario::ratesPriced))
                .toList()) {
            tried++;
            try {
                ScenarioResult result = runner.with(mutant).run(scenario);
                if (result.verdict() != Verdict.PASS) {
                    catches.add(new Catch(scenario.heading(), result.notPassed()));
                }
            } catch (InputException refusal) {
                catches.add(new Catch(scenario.heading(), List.of()));
            }
            if (!throughAll && catches.stream().anyMatch(Catch::isOutright)) {
                break;
            }
        }
        return new Trial(mutant, tried, List.copyOf(catches));
    }

    /** Every pairing of a fault and a method that could change one of the suite's prices. */
    public static List<Mutant> mutantsOf(List<Scenario> suite) {
        List<String> methods = suite.stream()
                .flatMap(scenario -> scenario.engines().stream())
                .map(engine -> engine.value().engine().method())
                .distinct()
                .sorted()
                .toList();
        return Arrays.stream(Fault.values())
                .flatMap(fault -> methods.stream().map(method -> new Mutant(fault, method)))
                .filter(mutant -> suite.stream().anyMatch(mutant::canShowIn))
                .toList();
    }
}
