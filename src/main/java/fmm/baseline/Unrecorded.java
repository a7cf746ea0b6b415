package fmm.baseline;

import fmm.check.Limits;
import fmm.check.law.Laws;
import java.util.ArrayList;
import java.util.List;

/** What an earlier release left out of its results, so that a change in it would go unseen. */
final class Unrecorded {
    private Unrecorded() {}

    static List<String> in(Recorded.Outcome scenario) {
        List<String> missing = new ArrayList<>();
        if (scenario.terms().values().stream().anyMatch(terms -> terms.words().isEmpty())) {
            missing.add("the trades' terms");
        }
        if (scenario.terms().values().stream()
                .anyMatch(terms -> terms.booked() && terms.schedule().isEmpty())) {
            missing.add("booked trades' dates between the first and the last");
        }
        for (Recorded.Judged check : scenario.checks()) {
            Limits limits = check.limits();
            if (limits == null) {
                missing.add("the checks' limits beyond what their messages say");
            } else if (check.type().equals(Laws.STRIKE_SHAPE) && limits.strikes() == null) {
                missing.add("the strikes of strike-shape checks");
            }
        }
        return missing.stream().distinct().toList();
    }
}
