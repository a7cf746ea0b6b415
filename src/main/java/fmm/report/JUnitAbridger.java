package fmm.report;

import fmm.check.Verdict;
import fmm.numerics.Figures;
import fmm.report.JUnitSuite.Case;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Keeps {@code junit.xml} within a size. What passed gives way first, and every test stays in the counts. */
final class JUnitAbridger {
    /** In bytes. GitLab takes no file of 30 MB. */
    static final long LARGEST = 29_000_000;

    /** The most that the markup of a suite or a case takes, with its figures and any number after its name. */
    private static final int MARKUP = 160;

    private static final int LONGEST_TEXT = 300;
    private static final String ELSEWHERE = "Too many to list in this file; results.json has each.";

    private JUnitAbridger() {}

    static List<JUnitSuite> fit(List<JUnitSuite> suites, long largest) {
        if (bytes(suites) <= largest) {
            return suites;
        }
        List<JUnitSuite> terse = each(
                suites,
                suite -> suite.with(suite.cases().stream()
                        .map(each -> each.passed() ? new Case(each.name(), each.file(), Verdict.PASS, "") : each)
                        .toList()));
        if (bytes(terse) <= largest) {
            return terse;
        }
        List<JUnitSuite> groups = bytes(folded(suites, 1)) <= largest ? suites : List.of(merged(suites));
        int fits = 0;
        int tooMany = 1
                + groups.stream().mapToInt(suite -> suite.cases().size()).max().orElse(0);
        while (tooMany - fits > 1) {
            int middle = (fits + tooMany) >>> 1;
            if (bytes(folded(groups, middle)) <= largest) {
                fits = middle;
            } else {
                tooMany = middle;
            }
        }
        return folded(groups, fits);
    }

    private static List<JUnitSuite> each(List<JUnitSuite> suites, UnaryOperator<JUnitSuite> change) {
        return suites.stream().map(change).toList();
    }

    /** Each suite lists so many of the cases that did not pass, and then has one case for the rest of each verdict. */
    private static List<JUnitSuite> folded(List<JUnitSuite> suites, int listed) {
        return each(suites, suite -> {
            List<Case> cases = new ArrayList<>();
            suite.cases().stream()
                    .filter(each -> !each.passed())
                    .limit(listed)
                    .forEach(each -> cases.add(
                            new Case(cut(each.name()), cut(each.file()), each.verdict(), cut(each.message()))));
            JUnitSuite shown = suite.with(List.copyOf(cases));
            for (Verdict verdict :
                    Arrays.<@Nullable Verdict>asList(null, Verdict.FAIL, Verdict.INCONCLUSIVE, Verdict.PASS)) {
                long rest =
                        suite.count(each -> each.verdict() == verdict) - shown.count(each -> each.verdict() == verdict);
                if (rest > 0) {
                    cases.add(new Case(
                            "the rest: " + (verdict == null ? "refused" : verdict.label()),
                            ReportFiles.RESULTS,
                            verdict,
                            Figures.count(rest, "test") + ". " + ELSEWHERE,
                            rest));
                }
            }
            return new JUnitSuite(cut(suite.name()), suite.seconds(), cases);
        });
    }

    private static JUnitSuite merged(List<JUnitSuite> suites) {
        return new JUnitSuite(
                "all scenarios",
                suites.stream().map(JUnitSuite::seconds).reduce(0.0, Double::sum),
                suites.stream()
                        .flatMap(suite -> suite.cases().stream()
                                .map(each -> each.passed()
                                        ? each
                                        : new Case(
                                                suite.name() + ": " + each.name(),
                                                each.file(),
                                                each.verdict(),
                                                each.message())))
                        .toList());
    }

    private static String cut(String text) {
        return Figures.shortened(text, LONGEST_TEXT);
    }

    /** An upper bound that owes nothing to the timings, so that equal runs are abridged alike. */
    private static long bytes(List<JUnitSuite> suites) {
        long bytes = 2L * MARKUP;
        for (JUnitSuite suite : suites) {
            long name = XmlText.mostBytes(suite.name());
            bytes += MARKUP + name;
            for (Case each : suite.cases()) {
                bytes += MARKUP + name + XmlText.mostBytes(each.name()) + XmlText.mostBytes(each.file());
                bytes += (each.passed() ? 1 : 2) * XmlText.mostBytes(each.message());
            }
        }
        return bytes;
    }
}
