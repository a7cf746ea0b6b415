package fmm.engine.montecarlo;

import fmm.engine.montecarlo.exercise.ExerciseRule;
import fmm.engine.montecarlo.exercise.Holder;
import fmm.engine.montecarlo.path.Paths;
import fmm.numerics.Rows;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Row 0 is less the hedge's gains, if it is hedged. Row 1 + n is one on the paths that exercise on the n-th exercise date. */
final class BermudanPayoff implements Payoff {
    final ExerciseRule rule;
    private final boolean hedged;
    private final @Nullable Holder holder;

    BermudanPayoff(ExerciseRule rule, boolean hedged) {
        this(rule, hedged, null);
    }

    private BermudanPayoff(ExerciseRule rule, boolean hedged, @Nullable Holder holder) {
        this.rule = rule;
        this.hedged = hedged;
        this.holder = holder;
    }

    @Override
    public int lastDate() {
        return rule.terms().lastFixing();
    }

    @Override
    public int rows() {
        return plainRow() + 1;
    }

    @Override
    public int plainRow() {
        return 1 + rule.waits().size();
    }

    @Override
    public Payoff on(Paths paths) {
        return new BermudanPayoff(rule, hedged, new Holder(paths, rule, hedged));
    }

    @Override
    public void exerciseAs(Payoff leader) {
        holder().follow(((BermudanPayoff) leader).holder());
    }

    private Holder holder() {
        return Objects.requireNonNull(holder);
    }

    @Override
    public void observe(int date, Paths paths, double[][] rows) {
        if (date == 0) {
            holder().start(0);
        }
        int index = rule.terms().exercise().indexOf(date);
        if (index >= 0) {
            holder().reach(index);
            Rows.add(1, holder().entered, rows[1 + index]);
        }
        if (date == lastDate()) {
            Rows.add(1, holder().proceeds, rows[plainRow()]);
            Rows.add(1, holder().proceeds, rows[0]);
            Rows.add(-1, holder().hedgeGains, rows[0]);
        }
    }
}
