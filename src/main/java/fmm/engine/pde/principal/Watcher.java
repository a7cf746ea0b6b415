package fmm.engine.pde.principal;

/** Sees each line on each exercise date, from any thread. */
public interface Watcher {
    Watcher NONE = (date, line, levels, gain) -> {};

    /**
     * @param levels by live rate and node
     * @param gain by node, what exercising is worth less what holding on is
     */
    void atExercise(int date, int line, double[][] levels, double[] gain);
}
