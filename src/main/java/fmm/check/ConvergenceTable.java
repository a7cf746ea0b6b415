package fmm.check;

import fmm.engine.Refinement;
import fmm.engine.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * Differences between solutions at several resolutions.
 *
 * @param levels {@code intervals} or {@code steps}
 * @param held what stayed fixed
 * @param order fitted to the root-mean-square column; null if a difference is zero
 */
public record ConvergenceTable(
        String levels, String held, @Nullable Double order, List<Row> rows) {
    /** Each order is against the row before, and null where there is none or a difference is zero. */
    public record Row(
            int level,
            int against,
            double rms,
            double max,
            double atPrice,
            @Nullable Double rmsOrder,
            @Nullable Double maxOrder,
            @Nullable Double atPriceOrder) {}

    public static ConvergenceTable of(Study study, Refinement.Direction direction, double notional) {
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < study.rows().size(); i++) {
            Study.Row row = study.rows().get(i);
            List<Study.Row> pair = study.rows().subList(Math.max(0, i - 1), i + 1);
            rows.add(new Row(
                    row.level(),
                    row.finerLevel(),
                    notional * row.rms(),
                    notional * row.max(),
                    notional * row.atPrice(),
                    fit(pair, Study.Row::rms),
                    fit(pair, Study.Row::max),
                    fit(pair, Study.Row::atPrice)));
        }
        String levels = direction == Refinement.Direction.SPACE ? "intervals" : "steps";
        return new ConvergenceTable(levels, study.held(), fit(study.rows(), Study.Row::rms), List.copyOf(rows));
    }

    /** Minus the least-squares slope on log-log axes. */
    private static @Nullable Double fit(List<Study.Row> rows, ToDoubleFunction<Study.Row> column) {
        if (rows.size() < 2 || rows.stream().anyMatch(row -> column.applyAsDouble(row) == 0)) {
            return null;
        }
        SimpleRegression line = new SimpleRegression();
        rows.forEach(row -> line.addData(FastMath.log(row.level()), FastMath.log(column.applyAsDouble(row))));
        return -line.getSlope();
    }
}
