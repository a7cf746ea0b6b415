package fmm.engine.montecarlo;

/**
 * Which of a simulation's settings were left to it, so that it may change them when its checks need a smaller error.
 * Without the paths it changes none.
 */
public record OpenSettings(boolean paths, boolean steps, boolean sampling, boolean trainingPaths, boolean innerPaths) {
    public static final OpenSettings NONE = new OpenSettings(false, false, false, false, false);
    public static final OpenSettings ALL = new OpenSettings(true, true, true, true, true);
}
