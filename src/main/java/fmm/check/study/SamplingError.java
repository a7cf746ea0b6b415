package fmm.check.study;

import fmm.check.Criterion;
import fmm.check.Evidence;
import fmm.check.Judgement;
import fmm.check.Limits;
import fmm.check.ScatterRequest;
import fmm.check.Subject;
import fmm.check.SubjectCheck;
import fmm.engine.Sample;
import fmm.engine.SamplingEngine;
import fmm.numerics.Distributions;
import fmm.numerics.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.math3.util.FastMath;

/**
 * A simulation's error falls at least as fast as the root of its paths. The error is measured as the
 * scatter of independent runs: the engine's own error bar would fall that way by construction.
 *
 * @param paths the sizes of the runs, ascending
 */
public record SamplingError(Subject subject, List<Integer> paths) implements SubjectCheck {
    public static final String TYPE = "sampling-error";
    public static final List<Integer> DEFAULT_PATHS = List.of(1024, 4096, 16_384, 65_536);

    private static final int RUNS = 64;
    private static final double ORDER = 0.5;
    /** With more noise in the fitted order, an error that hardly fell could pass. */
    private static final double WIDEST_NOISE = 0.25;

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public List<Subject> looksAt() {
        return List.of();
    }

    @Override
    public int falseAlarmShares() {
        return 1;
    }

    @Override
    public Limits limits() {
        return Limits.against(Figures.byRate(paths) + " paths");
    }

    @Override
    public List<ScatterRequest> scatters() {
        return List.of(new ScatterRequest(subject, paths, RUNS));
    }

    @Override
    public Judgement judge(Evidence evidence) {
        List<SamplingEngine.Scatter> scatters = evidence.scatter(subject, paths, RUNS);
        String measured = "%s runs each of %s paths scatter by %s"
                .formatted(
                        RUNS,
                        Figures.byRate(paths),
                        scatters.stream()
                                .map(scatter -> Figures.rough(scatter.deviation()))
                                .collect(Collectors.joining(", ")));
        if (scatters.stream().anyMatch(scatter -> scatter.deviation() == 0)) {
            return Judgement.of(
                    false, measured, List.of("a payoff that never varies shows no order, so use another product"));
        }
        SimpleRegression line = new SimpleRegression();
        scatters.forEach(
                scatter -> line.addData(FastMath.log((double) scatter.paths()), FastMath.log(scatter.deviation())));
        // The logarithm of a normal sample's standard deviation has this variance.
        double variance = 1.0 / (2 * (RUNS - 1));
        double noise = Distributions.twoSidedQuantile(evidence.missProbability(), RUNS - 1)
                * Math.sqrt(variance / line.getXSumSquares());
        List<String> doubts = new ArrayList<>();
        if (noise > WIDEST_NOISE) {
            doubts.add("the order is uncertain by " + Figures.rough(noise)
                    + ", so spread the numbers of paths more widely");
        }
        if (scatters.get(0).payingPaths() < Sample.ENOUGH_PAYING_PATHS) {
            doubts.add("only about " + scatters.get(0).payingPaths()
                    + " paths of the smallest run pay, so start from more");
        }
        double order = -line.getSlope();
        return Judgement.of(
                        order >= ORDER - noise,
                        "%s: order %s, and at least %s is needed"
                                .formatted(measured, Figures.rough(order), Figures.rough(ORDER - noise)),
                        doubts)
                .by(new Criterion(
                        "order " + Figures.rough(order) + " over " + Figures.byRate(paths) + " paths",
                        "at least " + Figures.rough(ORDER - noise),
                        "A mean's error falls as the root of the paths. The order of one half is lowered by the noise of fitting it.",
                        order - (ORDER - noise),
                        noise));
    }
}
