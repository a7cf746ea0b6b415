package fmm.report;

import fmm.check.Verdict;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One test suite of {@code junit.xml}. */
record JUnitSuite(String name, double seconds, List<Case> cases) {
    /**
     * @param verdict null for input that was refused
     * @param message empty if it was left out
     * @param count of the tests that it stands for
     */
    record Case(String name, String file, @Nullable Verdict verdict, String message, long count) {
        Case(String name, String file, @Nullable Verdict verdict, String message) {
            this(name, file, verdict, message, 1);
        }

        boolean passed() {
            return verdict == Verdict.PASS;
        }
    }

    long count(Predicate<Case> kind) {
        return cases.stream().filter(kind).mapToLong(Case::count).sum();
    }

    JUnitSuite with(List<Case> others) {
        return new JUnitSuite(name, seconds, others);
    }
}
