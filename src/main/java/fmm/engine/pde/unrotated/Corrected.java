package fmm.engine.pde.unrotated;

import fmm.engine.pde.claim.Approximation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The value under softened CEV dynamics (see {@code Lamperti.Power}), plus what true absorption adds to it. */
public final class Corrected implements Approximation {
    /** Once one part is stuck, the other is refined until its error is this share of that one's. */
    private static final double NEGLIGIBLE_SHARE = 0.2;

    private final Approximation softened;
    private final Approximation correction;
    private final List<Approximation> improvable;

    public Corrected(Approximation softened, Approximation correction) {
        this.softened = softened;
        this.correction = correction;
        improvable = new ArrayList<>(List.of(softened, correction));
    }

    /** For a grid that is not to be refined. */
    public Corrected withNegligibleErrorInCorrection() {
        boolean refined = true;
        while (refined && correction.error() > NEGLIGIBLE_SHARE * softened.error()) {
            refined = correction.refine();
        }
        return this;
    }

    @Override
    public double value() {
        return softened.value() + correction.value();
    }

    @Override
    public double error() {
        return softened.error() + correction.error();
    }

    @Override
    public boolean refine() {
        improvable.removeIf(part -> improvable.size() == 1 && part.error() < NEGLIGIBLE_SHARE * error());
        if (improvable.isEmpty()) {
            return false;
        }
        Approximation worst = Collections.max(improvable, Comparator.comparingDouble(Approximation::error));
        if (!worst.refine()) {
            improvable.remove(worst);
        }
        return true;
    }

    @Override
    public String work() {
        return softened.work() + ", corrected by " + correction.work();
    }
}
