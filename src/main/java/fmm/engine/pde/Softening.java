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
    private double width = FIRST_WIDTH;
    private Approximation narrow;
    private Approximation wide;

    Softening(DoubleFunction<Approximation> atWidth) {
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
        if (width <= NARROWEST_WIDTH) {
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
