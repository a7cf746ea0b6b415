package fmm.engine.pde.claim;

/** A claim's value with an error estimate, which more work may improve. */
public interface Approximation {
    double value();

    double error();

    /** Does the next piece of work; false when there is none that is affordable and useful. */
    boolean refine();

    /** The grids behind the value, for people. */
    String work();

    /** A value that needs no grid. */
    record Exact(double value) implements Approximation {
        @Override
        public double error() {
            return 0;
        }

        @Override
        public boolean refine() {
            return false;
        }

        @Override
        public String work() {
            return "no grid, as the payoff is certain";
        }
    }
}
