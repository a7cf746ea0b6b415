package fmm.cli;

import fmm.check.Verdict;
import fmm.scenario.Problem;
import java.util.List;

/** Of several, the highest applies. */
final class ExitStatus {
    static final int PASSED = 0;
    static final int NOT_PASSED = 1;
    static final int REFUSED = 2;
    static final int INTERNAL_ERROR = 3;

    private ExitStatus() {}

    static int of(Verdict verdict) {
        return verdict == Verdict.PASS ? PASSED : NOT_PASSED;
    }

    /** What the input alone calls for, whatever the verdicts. */
    static int ofInput(List<Problem> problems, List<?> scenarios) {
        if (problems.stream().anyMatch(Problem::internal)) {
            return INTERNAL_ERROR;
        }
        return problems.isEmpty() && !scenarios.isEmpty() ? PASSED : REFUSED;
    }
}
