package fmm.report.html;

import fmm.check.IntervalFigures;
import fmm.check.Verdict;
import fmm.numerics.Figures;
import fmm.run.CheckResult;
import java.util.ArrayList;
import java.util.List;

/** Each price against its interval, a row each. Rows have their own scales, so that all intervals are equally wide. */
public record IntervalPlot(List<Row> rows, int omitted) {
    private static final int MOST_ROWS = 24;
    public static final int WIDTH = 900;
    public static final int LOW = 400;
    public static final int HIGH = 640;

    private static final int LEFT = 250;
    private static final int RIGHT = 790;
    private static final int ROW_HEIGHT = 40;
    private static final int LONGEST_LABEL = 36;

    /**
     * Positions are in pixels.
     *
     * @param offScale whether the price is further out than it is drawn
     */
    public record Row(
            String label,
            Verdict verdict,
            IntervalFigures figures,
            int y,
            int low95,
            int high95,
            int price,
            int errorLow,
            int errorHigh,
            boolean offScale) {}

    /** The first few of these checks that have an interval. */
    public static IntervalPlot of(List<CheckResult> checks) {
        List<Row> rows = new ArrayList<>();
        for (CheckResult check : checks) {
            IntervalFigures figures = check.judgement().interval();
            if (figures != null) {
                int price = x(figures.value(), figures);
                rows.add(new Row(
                        label(check, figures),
                        check.verdict(),
                        figures,
                        ROW_HEIGHT * rows.size() + ROW_HEIGHT * 2 / 3,
                        x(figures.low95(), figures),
                        x(figures.high95(), figures),
                        price,
                        x(figures.value() - figures.error(), figures),
                        x(figures.value() + figures.error(), figures),
                        price == LEFT || price == RIGHT));
            }
        }
        int drawn = Math.min(MOST_ROWS, rows.size());
        return new IntervalPlot(List.copyOf(rows.subList(0, drawn)), rows.size() - drawn);
    }

    public int height() {
        return ROW_HEIGHT * rows.size() + ROW_HEIGHT / 4;
    }

    private static String label(CheckResult check, IntervalFigures figures) {
        String label = check.value() + ": "
                + check.check().engineName() + " in " + figures.engine()
                + (check.variant() == null ? "" : ", " + check.variant().name());
        return Figures.shortened(label, LONGEST_LABEL);
    }

    private static int x(double value, IntervalFigures figures) {
        // The interval of a certain payoff has no width; rounding must not throw the price off the scale.
        double width = Math.max(figures.high() - figures.low(), 1e-15 + 1e-12 * Math.abs(figures.low()));
        double x = (LOW + HIGH) / 2.0 + (HIGH - LOW) * (value - (figures.low() + figures.high()) / 2) / width;
        return (int) Math.round(Math.max(LEFT, Math.min(RIGHT, x)));
    }
}
