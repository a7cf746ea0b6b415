package fmm.check;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A verdict with its reason, and the figures to draw where there are any.
 *
 * @param criterion null if it did not come to a comparison
 */
public record Judgement(
        Verdict verdict,
        String message,
        @Nullable Criterion criterion,
        @Nullable IntervalFigures interval,
        @Nullable ConvergenceTable convergence,
        @Nullable QuoteFigures quote) {

    /** The message is the finding, followed by whatever makes the result inconclusive. */
    public static Judgement of(boolean holds, String finding, List<String> doubts) {
        Verdict sure = holds ? Verdict.PASS : Verdict.FAIL;
        String caveat = doubts.isEmpty() ? "" : " Inconclusive: " + String.join("; ", doubts) + ".";
        return new Judgement(
                doubts.isEmpty() ? sure : Verdict.INCONCLUSIVE, finding + "." + caveat, null, null, null, null);
    }

    public Judgement by(@Nullable Criterion decisive) {
        return new Judgement(verdict, message, decisive, interval, convergence, quote);
    }

    public Judgement with(IntervalFigures figures) {
        return new Judgement(verdict, message, criterion, figures, null, null);
    }

    public Judgement with(ConvergenceTable table) {
        return new Judgement(verdict, message, criterion, null, table, null);
    }

    public Judgement with(QuoteFigures figures) {
        return new Judgement(verdict, message, criterion, null, null, figures);
    }
}
