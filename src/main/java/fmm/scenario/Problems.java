package fmm.scenario;

import fmm.engine.ClusterFailure;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Collects the problems of independent parts of the input, so that one run reports them all. */
public final class Problems {
    private final Set<Problem> found = new LinkedHashSet<>();

    private boolean refused;

    /** For input that is known to be refused already. */
    public static Problems afterOthers() {
        Problems problems = new Problems();
        problems.refused = true;
        return problems;
    }

    public boolean isEmpty() {
        return !refused && found.isEmpty();
    }

    /** Empty if the part was refused. */
    public <T> Optional<T> attempt(Supplier<T> part) {
        try {
            return Optional.of(part.get());
        } catch (InputException refusal) {
            refused = true;
            found.addAll(refusal.problems());
            return Optional.empty();
        }
    }

    public void check(Runnable part) {
        attempt(() -> {
            part.run();
            return true;
        });
    }

    /** As {@link #check}, for a whole file or scenario: even a defect in fmm then leaves the others to run. */
    public void isolate(Position position, Runnable part) {
        try {
            check(part);
            if (refused && found.isEmpty()) {
                throw new IllegalStateException("a refusal without a reason");
            }
        } catch (ClusterFailure endsTheRun) {
            throw endsTheRun;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError | AssertionError | LinkageError failure) {
            add(Problem.crash(position, failure));
        }
    }

    public void add(Problem problem) {
        found.add(problem);
    }

    public List<Problem> list() {
        return List.copyOf(found);
    }

    public void throwIfAny() {
        if (!isEmpty()) {
            throw new InputException(list());
        }
    }
}
