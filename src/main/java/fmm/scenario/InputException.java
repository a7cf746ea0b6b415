package fmm.scenario;

import java.util.List;
import java.util.stream.Collectors;

/** Refuses input, for one reason or several. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    public InputException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")), null, false, false);
        this.problems = List.copyOf(problems);
    }

    public InputException(Position position, String cause, String remedy) {
        this(List.of(new Problem(position, cause, remedy)));
    }

    public List<Problem> problems() {
        return problems;
    }

    /** Gives up on a part because of a problem that has been noted elsewhere. */
    public static InputException alreadyReported() {
        return new InputException(List.of());
    }
}
