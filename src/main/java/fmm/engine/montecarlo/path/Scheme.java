package fmm.engine.montecarlo.path;

/** How a time step approximates the model. */
public enum Scheme {
    /** The covariance integrated over the step, and the drift averaged over its two ends. */
    PREDICTOR_CORRECTOR,
    /** The paper's scheme: covariance and drift both taken at the start of the step. */
    LOG_EULER
}
