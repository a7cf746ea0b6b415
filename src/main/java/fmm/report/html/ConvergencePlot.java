package fmm.report.html;

import fmm.check.ConvergenceTable;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/** A convergence table on log-log axes, with a guide of slope two. Positions are in pixels. */
public final class ConvergencePlot {
    public static final int WIDTH = 520;
    public static final int HEIGHT = 260;
    public static final int LEFT = 60;
    public static final int RIGHT = 370;
    public static final int TOP = 12;
    public static final int BOTTOM = 215;

    private static final int MARGIN = 20;
    private static final int MOST_DECADE_TICKS = 7;

    public record Point(int x, int y) {}

    /** @param style a class in the page's style sheet */
    public record Series(String name, String style, List<Point> points) {
        public String path() {
            return points.stream().map(point -> point.x() + "," + point.y()).collect(Collectors.joining(" "));
        }
    }

    public record Tick(int at, String label) {}

    private final List<ConvergenceTable.Row> rows;
    private final int lowDecade;
    private final int highDecade;

    public ConvergencePlot(ConvergenceTable table) {
        rows = table.rows();
        // A zero has no place on a log axis and is left out.
        double[] decades = rows.stream()
                .flatMapToDouble(row -> DoubleStream.of(row.rms(), row.max(), row.atPrice(), guide(row)))
                .filter(value -> value > 0)
                .map(FastMath::log10)
                .toArray();
        lowDecade = (int) Math.floor(Arrays.stream(decades).min().orElse(0));
        highDecade = Math.max(
                lowDecade + 1, (int) Math.ceil(Arrays.stream(decades).max().orElse(0)));
    }

    public List<Series> series() {
        return List.of(
                series("maximum", "max", ConvergenceTable.Row::max),
                series("root mean square", "rms", ConvergenceTable.Row::rms),
                series("at the price", "at-price", ConvergenceTable.Row::atPrice),
                series("slope 2", "guide", this::guide));
    }

    public List<Tick> levelTicks() {
        return rows.stream()
                .map(row -> new Tick(x(row.level()), String.valueOf(row.level())))
                .toList();
    }

    public List<Tick> decadeTicks() {
        int every = 1 + (highDecade - lowDecade) / MOST_DECADE_TICKS;
        return IntStream.iterate(lowDecade, decade -> decade <= highDecade, decade -> decade + every)
                .mapToObj(decade -> new Tick(y(decade), "1e" + decade))
                .toList();
    }

    /** Just under the root-mean-square line's start, so that it does not hide a line of the same slope. */
    private double guide(ConvergenceTable.Row row) {
        double ratio = (double) rows.get(0).level() / row.level();
        return rows.get(0).rms() / 2 * ratio * ratio;
    }

    private Series series(String name, String style, ToDoubleFunction<ConvergenceTable.Row> column) {
        return new Series(
                name,
                style,
                rows.stream()
                        .filter(row -> column.applyAsDouble(row) > 0)
                        .map(row -> new Point(x(row.level()), y(FastMath.log10(column.applyAsDouble(row)))))
                        .toList());
    }

    private int x(int level) {
        double span = FastMath.log(
                (double) rows.get(rows.size() - 1).level() / rows.get(0).level());
        double share =
                span == 0 ? 0.5 : FastMath.log((double) level / rows.get(0).level()) / span;
        return (int) Math.round(LEFT + MARGIN + (RIGHT - LEFT - 2 * MARGIN) * share);
    }

    private int y(double decade) {
        return (int) Math.round(BOTTOM - (BOTTOM - TOP) * (decade - lowDecade) / (highDecade - lowDecade));
    }
}
