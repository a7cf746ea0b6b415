package fmm.report.html;

import fmm.numerics.Figures;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * Series of points on two axes. Each series has a marker and a dash of its own, so that colour is never the only signal.
 *
 * @param kind a class in the page
 */
public record Chart(String kind, String title, String caption, Scale across, Scale up, List<Series> series) {
    public static final int WIDTH = 520;
    public static final int HEIGHT = 260;
    public static final int LEFT = 72;
    public static final int RIGHT = 375;
    public static final int TOP = 12;
    public static final int BOTTOM = 215;

    /** SVG paths around the origin: a disc, a square, a triangle and a diamond. */
    private static final List<String> MARKERS =
            List.of("m-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0", "m-3-3h6v6h-6z", "m0-4l4 7h-8z", "m0-4l4 4l-4 4l-4-4z");

    private static final int LONGEST_NAME = 18;

    /** With a bar from {@code low} to {@code high}. */
    public record Point(double x, double y, double low, double high) {
        Point(double x, double y) {
            this(x, y, y, y);
        }
    }

    /** How a series is drawn. */
    public enum Look {
        LINE,
        SCATTER,
        GUIDE
    }

    public record Series(String name, Look look, List<Point> points) {
        public String label() {
            return Figures.shortened(name, LONGEST_NAME);
        }
    }

    static DoubleStream xs(List<Series> series) {
        return series.stream().flatMap(each -> each.points().stream()).mapToDouble(Point::x);
    }

    static DoubleStream ys(List<Series> series) {
        return series.stream()
                .flatMap(each -> each.points().stream())
                .flatMapToDouble(point -> DoubleStream.of(point.low(), point.high()));
    }

    public long x(double value) {
        return Math.round(LEFT + (RIGHT - LEFT) * across.share(value));
    }

    public long y(double value) {
        return Math.round(BOTTOM - (BOTTOM - TOP) * up.share(value));
    }

    public String style(int index) {
        return (series.get(index).look() == Look.GUIDE ? "guide s" : "s") + index % MARKERS.size();
    }

    public String line(Series drawn) {
        return drawn.points().stream()
                .map(point -> x(point.x()) + "," + y(point.y()))
                .collect(Collectors.joining(" "));
    }

    public String bars(Series drawn) {
        return drawn.points().stream()
                .filter(point -> y(point.low()) != y(point.high()))
                .map(point -> "M%s %sh6m-3 0V%sm-3 0h6".formatted(x(point.x()) - 3, y(point.low()), y(point.high())))
                .collect(Collectors.joining());
    }

    public String markers(int index) {
        return series.get(index).points().stream()
                .map(point -> marker(index, x(point.x()), y(point.y())))
                .collect(Collectors.joining());
    }

    public String marker(int index, long x, long y) {
        return "M" + x + " " + y + MARKERS.get(index % MARKERS.size());
    }
}
