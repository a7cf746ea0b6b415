package fmm.engine.montecarlo.path;

/** One time step for the rates that have not yet fixed. Arrays are indexed from the step's own period's rate. */
public final class PathStep {
    public final int period;
    public final boolean endsPeriod;
    /** In years. */
    final double length;
    /** Of the rates' drivers over the step. */
    final double[][] covariance;

    /** By rate: the weights of the bond volatilities in its drift, which are the covariances. */
    final double[][] drift;
    /** By rate and factor: turns independent normals into correlated shocks. A row may omit trailing zeros. */
    final double[][] loadings;

    public final int factors;
    /**
     * By rate: turns a shock into the driver's move. Shocks are kept apart from it so that those of two
     * half steps add up to the shock of the whole step under either scheme.
     */
    public final double[] scale;

    PathStep(
            int period,
            boolean endsPeriod,
            double length,
            double[][] covariance,
            double[][] drift,
            double[][] loadings,
            double[] scale) {
        this.period = period;
        this.endsPeriod = endsPeriod;
        this.length = length;
        this.covariance = covariance;
        this.drift = drift;
        this.loadings = loadings;
        factors = loadings[loadings.length - 1].length;
        this.scale = scale;
    }
}
