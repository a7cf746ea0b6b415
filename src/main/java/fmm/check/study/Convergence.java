package fmm.check.study;

import fmm.check.ConvergenceTable;
import fmm.check.Criterion;
import fmm.check.Evidence;
import fmm.check.Judgement;
import fmm.check.Limits;
import fmm.check.Subject;
import fmm.engine.Refinement;
import fmm.engine.Study;
import fmm.numerics.Figures;
import java.util.List;

/** The differences between successive solutions fall at every level, and at the expected order. */
public record Convergence(Subject subject, Refinement refinement, double order, double tolerance)
        implements StudyCheck {
    public static final String TYPE = "convergence";
    public static final double DEFAULT_ORDER = 2;
    public static final double DEFAULT_TOLERANCE = 0.3;

    /** As a fraction of the largest value on the grid. */
    private static final double ROUNDING_LEVEL = 1e-13;

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public Limits limits() {
        return new Limits(order - tolerance, null, null, null, null, null, refinement.describe());
    }

    @Override
    public Judgement judge(Evidence evidence) {
        Study study = evidence.study(subject, refinement);
        ConvergenceTable table = ConvergenceTable.of(
                study, refinement.direction(), subject.trade().notional());
        String over = "over %s %s".formatted(Figures.byRate(refinement.levels()), table.levels());
        Double fitted = table.order();
        if (fitted == null
                || study.rows().stream().anyMatch(row -> row.rms() <= ROUNDING_LEVEL * study.largestValue())) {
            List<String> doubt = List.of("rounding shows no order, so use coarser levels or another product");
            return Judgement.of(false, "the differences " + over + " reach rounding level", doubt)
                    .with(table);
        }
        StringBuilder finding = new StringBuilder("the fitted order %s is %s, and at least %s is needed"
                .formatted(over, Figures.rough(fitted), Figures.rough(order - tolerance)));
        boolean holds = fitted >= order - tolerance;
        for (int i = 1; i < table.rows().size(); i++) {
            ConvergenceTable.Row row = table.rows().get(i);
            if (row.rms() >= table.rows().get(i - 1).rms()) {
                finding.append("; the difference does not fall at %s %s".formatted(row.level(), table.levels()));
                holds = false;
            }
        }
        return Judgement.of(holds, finding.toString(), List.of())
                .with(table)
                .by(new Criterion(
                        "fitted order " + Figures.rough(fitted) + " " + over,
                        "at least " + Figures.rough(order - tolerance) + ", falling at every level",
                        "The expected order, less a tolerance for levels that are not yet asymptotic. It shows that the grid converges, not what to.",
                        fitted - (order - tolerance),
                        tolerance));
    }
}
