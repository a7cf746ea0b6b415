package fmm.engine.montecarlo;

/**
 * Which of a simulation's settings were left to it, so that it may change them when its checks need a smaller error.
 * Without the paths it changes none.
 */
public record Latitude(boolean paths, boolean steps, boolean sampling, boolean trainingPaths, boolean innerPaths) {
    public static final Latitude NONE = new Latitude(false, false, false, false, false);
    public static final Latitude ALL = new Latitude(true, true, true, true, true);
}
