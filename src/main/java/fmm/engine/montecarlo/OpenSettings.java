package fmm.engine.montecarlo;

/**
 * Which of a simulation's settings were left to it, so that it may change them when its checks need a smaller error.
 * A tolerance may change a Bermudan's paths too.
 *
 * @param budget rates times steps times paths; a count, not a time, so that results do not depend on the machine
 */
public record OpenSettings(
        boolean paths, boolean steps, boolean sampling, boolean trainingPaths, boolean innerPaths, double budget) {
    private static final double USUAL_BUDGET = 2e10;

    public static final OpenSettings NONE = new OpenSettings(false, false, false, false, false, USUAL_BUDGET);
    public static final OpenSettings ALL = new OpenSettings(true, true, true, true, true, USUAL_BUDGET);

    public OpenSettings within(double otherBudget) {
        return new OpenSettings(paths, steps, sampling, trainingPaths, innerPaths, otherBudget);
    }
}
