package fmm.baseline;

import fmm.check.Verdict;
import fmm.run.RunResult;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A run with its comparison against a baseline, if it had one: all that decides the verdict. */
public record GatedRun(RunResult run, @Nullable Gate gate) {

    public Verdict verdict() {
        return gate == null
                ? run.verdict()
                : run.verdict().worse(gate.comparison().verdict());
    }

    /** The changes from the baseline that keep the run from passing. */
    public List<Change> regressions() {
        return gate == null ? List.of() : gate.comparison().notPassed();
    }
}
