package fmm.check;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A verdict with its reason, and the figures to draw where there are any. */
public record Judgement(
        Verdict verdict,
        String message,
        @Nullable IntervalFigures interval,
        @Nullable ConvergenceTable convergence) {
    /** The message is the finding, followed by whatever makes the result inconclusive. */
    static Judgement of(boolean holds, String finding, List<String> doubts) {
        if (doubts.isEmpty()) {
            return new Judgement(holds ? Verdict.PASS : Verdict.FAIL, finding + ".", null, null);
        }
        return new Judgement(
                Verdict.INCONCLUSIVE, finding + ". Inconclusive: " + String.join("; ", doubts) + ".", null, null);
    }

    Judgement with(IntervalFigures figures) {
        return new Judgement(verdict, message, figures, null);
    }

    Judgement with(ConvergenceTable table) {
        return new Judgement(verdict, message, null, table);
    }
}
