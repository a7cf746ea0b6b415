package fmm.api;

import fmm.scenario.Problem;
import java.util.List;

/** Input could not be run. The message names the file, line, cause and remedy of each problem. */
public final class RefusedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    RefusedException(List<String> problems) {
        super(String.join("\n", problems));
    }

    static RefusedException of(List<Problem> problems) {
        return new RefusedException(problems.stream().map(Problem::toString).toList());
    }
}
