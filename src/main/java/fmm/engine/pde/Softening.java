package fmm.engine.pde;

import java.util.function.DoubleFunction;

/**
 * A claim on CEV rates that can reach zero. It is valued with absorption spread over two widths (see
 * {@link Lamperti.Power}), and their difference counts as error. Refining may halve the widths.
 */
final class Softening implements Approximation {
    /** In standard deviations of a rate's coordinate. */
    static final double FIRST_WIDTH = 0.125;

    private static final double NARROWEST_WIDTH = FIRST_WIDTH / 32;
    /** The error is of third order or higher in the width, which would make it a seventh of the difference at most. */
    private static final double SHARE_OF_DIFFERENCE = 0.25;

    private final DoubleFunction<Approximation> atWidth;
    private final double narrowest;
    private double width = FIRST_WIDTH;
    private Approximation narrow;
    private Approximation wide;

    /** @param liveRates with more than one the width stays: a narrower one's steep drift is unstable on coarse axes */
    Softening(DoubleFunction<Approximation> atWidth, int liveRates) {
        narrowest = liveRates == 1 ? NARROWEST_WIDTH : FIRST_WIDTH;
        this.atWidth = atWidth;
        narrow = atWidth.apply(width);
        wide = atWidth.apply(2 * width);
    }

    @Override
    public double value() {
        return narrow.value();
    }

    @Override
    public double error() {
        return narrow.error() + SHARE_OF_DIFFERENCE * (difference() + wide.error());
    }

    private double difference() {
        return Math.abs(narrow.value() - wide.value());
    }

    @Override
    public boolean refine() {
        if (difference() < 2 * (narrow.error() + wide.error()) || SHARE_OF_DIFFERENCE * difference() < narrow.error()) {
            return (narrow.error() > SHARE_OF_DIFFERENCE * wide.error() ? narrow : wide).refine();
        }
        if (width <= narrowest) {
            return false;
        }
        width /= 2;
        wide = narrow;
        narrow = atWidth.apply(width);
        return true;
    }

    @Override
    public String work() {
        return narrow.work();
    }
}
