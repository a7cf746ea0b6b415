package fmm.numerics.kernel;

/** The weights of a node's two neighbours, each linear in an array. Mutable, so that hot loops allocate nothing. */
public final class Coupling {
    double[] variable = new double[0];
    double belowSlope;
    double belowOffset;
    double aboveSlope;
    double aboveOffset;

    public void setVariable(double[] values) {
        variable = values;
    }

    public void setBelow(double slope, double offset) {
        belowSlope = slope;
        belowOffset = offset;
    }

    public void setAbove(double slope, double offset) {
        aboveSlope = slope;
        aboveOffset = offset;
    }
}
