package fmm.check.study;

import fmm.check.Allowance;
import fmm.check.ConvergenceTable;
import fmm.check.Criterion;
import fmm.check.Evidence;
import fmm.check.Judgement;
import fmm.check.Limits;
import fmm.check.Subject;
import fmm.check.value.RangeJudge;
import fmm.engine.Refinement;
import fmm.numerics.Figures;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The errors of several grids against a fine one match a published table.
 *
 * @param refinement its last level is the fine grid
 * @param rms the expected root-mean-square errors, by level
 * @param max the expected largest errors, by level
 */
public record ErrorTable(Subject subject, Refinement refinement, List<Double> rms, List<Double> max, double relative)
        implements StudyCheck {
    public static final String TYPE = "error-table";

    private record Entry(String name, double found, double expected) {
        double gap() {
            return Math.abs(found / expected - 1);
        }
    }

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public boolean pin() {
        return true;
    }

    @Override
    public Limits limits() {
        return Limits.within(
                new Allowance(0, relative),
                "%s: rms %s; max %s".formatted(refinement.describe(), Figures.byRate(rms), Figures.byRate(max)));
    }

    @Override
    public Judgement judge(Evidence evidence) {
        ConvergenceTable table = ConvergenceTable.of(
                evidence.study(subject, refinement),
                refinement.direction(),
                subject.trade().notional());
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < rms.size(); i++) {
            ConvergenceTable.Row row = table.rows().get(i);
            entries.add(new Entry("root-mean-square error at " + row.level() + " intervals", row.rms(), rms.get(i)));
            entries.add(new Entry("maximum error at " + row.level() + " intervals", row.max(), max.get(i)));
        }
        Entry worst = Collections.max(entries, Comparator.comparingDouble(Entry::gap));
        String finding = "the furthest of %s entries is the %s: %s against %s, %s off; %s is allowed"
                .formatted(
                        entries.size(),
                        worst.name(),
                        Figures.rough(worst.found()),
                        Figures.rough(worst.expected()),
                        Figures.percent(worst.gap()),
                        Figures.percent(relative));
        return Judgement.of(worst.gap() <= relative, finding, List.of())
                .with(table)
                .by(new Criterion(
                        "%s, %s, with %s"
                                .formatted(worst.name(), Figures.rough(worst.found()), Figures.rough(worst.expected())),
                        "within " + Figures.percent(relative) + ", for the furthest entry",
                        RangeJudge.reason(true),
                        relative - worst.gap(),
                        relative));
    }
}
