package fmm.check;

import fmm.engine.Price;
import fmm.engine.Sample;
import fmm.numerics.Figures;
import java.util.List;

/** The reasons, common to all checks, for which a price cannot earn a pass. */
public final class InconclusiveReasons {
    private InconclusiveReasons() {}

    public static List<String> missedTolerance(String engine, Price price) {
        return price.toleranceMet()
                ? List.of()
                : List.of("%s missed its tolerance, with an error of %s, so ask for one that it can reach"
                        .formatted(engine, Precision.distance(price.totalError(), price.value())));
    }

    public static List<String> fewPayingPaths(String engine, Price price) {
        Sample sample = price.sample();
        return sample == null || !sample.tooFewPaid()
                ? List.of()
                : List.of("only %s of %s's %s paid and %s are needed, so raise its paths"
                        .formatted(
                                sample.payingPaths(),
                                engine,
                                Figures.count(sample.paths(), "path"),
                                Sample.ENOUGH_PAYING_PATHS));
    }

    /** What to change for a smaller error. */
    public static String refine(String engine, Price price) {
        Sample sample = price.sample();
        if (sample == null) {
            return "give " + engine + " a smaller tolerance or a finer grid";
        }
        if (sample.gap() > Math.max(sample.bias(), price.error())) {
            return narrowTheGap(engine);
        }
        return "give " + engine + (sample.bias() > price.error() ? " more steps" : " more paths");
    }

    public static String narrowTheGap(String engine) {
        return "give " + engine + " more training-paths and inner-paths, which narrow its duality gap";
    }
}
