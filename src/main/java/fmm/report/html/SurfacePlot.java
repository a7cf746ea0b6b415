package fmm.report.html;

import fmm.engine.Sketch;
import fmm.numerics.Figures;
import fmm.run.ScenarioResult;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A price over two rates, as a shaded mesh seen from a corner. Positions are in pixels. */
public final class SurfacePlot {
    public static final int WIDTH = 520;
    public static final int HEIGHT = 310;

    private static final int CENTRE = 270;
    private static final int NEAREST = 270;
    private static final int HALF_WIDTH = 190;
    private static final int HALF_DEPTH = 58;
    private static final int TALLEST = 140;

    /** @param lightness in percent */
    public record Facet(String points, long lightness) {}

    public record Label(long x, long y, String anchor, String text) {}

    private final ScenarioResult.Sketched sketched;
    private final Sketch.Surface surface;
    private final int last;
    private final Scale prices;

    /** The axes run so that the surface rises away from the viewer, and none of it hides the rest. */
    private final boolean reversed;

    public SurfacePlot(ScenarioResult.Sketched sketched, Sketch.Surface surface) {
        this.sketched = sketched;
        this.surface = surface;
        last = surface.prices().size() - 1;
        reversed = surface.prices().get(0).get(0) > surface.prices().get(last).get(last);
        prices = Scale.linear(
                "price",
                DoubleStream.concat(
                        DoubleStream.of(0),
                        surface.prices().stream()
                                .flatMap(List::stream)
                                .mapToDouble(price -> price * sketched.trade().notional())));
    }

    static String caveat(Sketch sketch) {
        return sketch.complete()
                ? " It comes from a coarse grid, and no verdict rests on it."
                : " It comes from a coarse grid on the two leading factors, which move all the rates; no verdict rests on it.";
    }

    public String title() {
        return "Price surface of " + sketched.trade().name();
    }

    public String caption() {
        return "Today's price against today's R%s and R%s.%s"
                .formatted(surface.first().rate(), surface.second().rate(), caveat(sketched.sketch()));
    }

    /** From the back to the front. */
    public List<Facet> facets() {
        List<Facet> facets = new ArrayList<>();
        for (int i = last - 1; i >= 0; i--) {
            for (int j = last - 1; j >= 0; j--) {
                facets.add(new Facet(
                        String.join(
                                " ",
                                onSurface(i, j),
                                onSurface(i + 1, j),
                                onSurface(i + 1, j + 1),
                                onSurface(i, j + 1)),
                        Math.round(94 - 22 * (height(i, j) + height(i + 1, j + 1)))));
            }
        }
        return facets;
    }

    /** The floor, and the lines of equal price on the two far walls. */
    public List<String> frame() {
        return Stream.concat(
                        Stream.of(String.join(" ", at(0, last, 0), at(0, 0, 0), at(last, 0, 0))),
                        prices.ticks().stream()
                                .map(tick -> prices.share(tick.value()))
                                .map(height -> String.join(
                                        " ", at(0, last, height), at(last, last, height), at(last, 0, height))))
                .toList();
    }

    public List<Label> labels() {
        List<Label> labels = new ArrayList<>();
        for (int i = 0; i <= last; i += last / 3) {
            labels.add(new Label(x(i, 0) + 6, y(i, 0, 0) + 14, "start", level(surface.first(), i)));
            labels.add(new Label(x(0, i) - 6, y(0, i, 0) + 14, "end", level(surface.second(), i)));
        }
        labels.add(new Label(
                x(last / 2, 0) + 50,
                y(last / 2, 0, 0) + 40,
                "middle",
                "R" + surface.first().rate()));
        labels.add(new Label(
                x(0, last / 2) - 50,
                y(0, last / 2, 0) + 40,
                "middle",
                "R" + surface.second().rate()));
        prices.ticks()
                .forEach(tick -> labels.add(
                        new Label(x(0, last) - 6, y(0, last, prices.share(tick.value())) + 1, "end", tick.label())));
        labels.add(new Label(x(0, last) - 6, y(0, last, 1) - 18, "end", prices.title()));
        return labels;
    }

    private String level(Sketch.RateAxis axis, int step) {
        return Figures.percent(axis.levels().get(index(step)));
    }

    private int index(int step) {
        return reversed ? last - step : step;
    }

    private double height(int i, int j) {
        return prices.share(
                surface.prices().get(index(i)).get(index(j)) * sketched.trade().notional());
    }

    private String onSurface(int i, int j) {
        return at(i, j, height(i, j));
    }

    private String at(int i, int j, double height) {
        return x(i, j) + "," + y(i, j, height);
    }

    private long x(int i, int j) {
        return CENTRE + Math.round((double) HALF_WIDTH * (i - j) / last);
    }

    private long y(int i, int j, double height) {
        return Math.round(NEAREST - (double) HALF_DEPTH * (i + j) / last - TALLEST * height);
    }
}
