package fmm.engine;

/** Ends the whole run. It says nothing of any trade, so no report may come of it. */
public final class ClusterFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** @param message the cause and the remedy */
    public ClusterFailure(String message) {
        super(message);
    }
}
