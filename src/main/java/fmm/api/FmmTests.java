package fmm.api;

import fmm.scenario.UniqueNames;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * Makes JUnit Jupiter tests of a validation. This is the only class that needs JUnit on the class path.
 *
 * <pre>
 * &#64;TestFactory
 * Stream&lt;DynamicTest&gt; prices() {
 *     return FmmTests.of(Fmm.create().validate(Path.of("src/test/fmm")));
 * }
 * </pre>
 */
public final class FmmTests {
    private FmmTests() {}

    /**
     * A test for each check, which fails unless the check passed, and a failing test for each problem. An inconclusive
     * check is a failure, as is having nothing to run.
     */
    public static Stream<DynamicTest> of(Validation validation) {
        List<String> problems = validation.problems();
        List<CheckOutcome> checks = validation.checks();
        Iterator<String> names = UniqueNames.of(Stream.concat(
                                problems.stream().map(problem -> "refused: " + problem),
                                checks.stream().map(check -> check.scenario() + ": " + check.title()))
                        .toList())
                .iterator();
        List<DynamicTest> tests = new ArrayList<>();
        problems.forEach(problem -> tests.add(DynamicTest.dynamicTest(names.next(), () -> {
            throw new RefusedException(List.of(problem));
        })));
        checks.forEach(check -> tests.add(test(names.next(), check)));
        return tests.stream();
    }

    private static DynamicTest test(String name, CheckOutcome check) {
        return DynamicTest.dynamicTest(name, () -> {
            if (check.verdict() != Verdict.PASS) {
                throw new AssertionError(check.toString());
            }
        });
    }
}
