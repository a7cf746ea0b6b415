package fmm.api;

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
        return Stream.concat(
                validation.problems().stream()
                        .map(problem -> DynamicTest.dynamicTest("refused: " + problem, () -> {
                            throw new RefusedException(List.of(problem));
                        })),
                validation.checks().stream().map(FmmTests::test));
    }

    private static DynamicTest test(CheckOutcome check) {
        return DynamicTest.dynamicTest(check.scenario() + ": " + check.title(), () -> {
            if (check.verdict() != Verdict.PASS) {
                throw new AssertionError(check.toString());
            }
        });
    }
}
