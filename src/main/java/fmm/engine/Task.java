package fmm.engine;

/** Plain data whose result is a pure function of it, so that it can be done on any machine, and again if that is lost. */
public interface Task<R> {
    R run(Execution execution);

    /** Expected, in seconds of one core. It decides only where and when the task runs. */
    double seconds();

    /** Whether it may need most of the memory. */
    default boolean runsAlone() {
        return false;
    }
}
