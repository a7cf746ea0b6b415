package fmm.engine.montecarlo.path;

/** The state is the rate. */
final class NormalMotion extends Motion {
    NormalMotion(double accrual) {
        super(accrual);
    }

    @Override
    double stateOf(double rate) {
        return rate;
    }

    @Override
    void start(long key) {
        for (int i = 0; i < state.length; i++) {
            bondVolatility[i] = accrual / (1 + accrual * state[i]);
        }
    }

    @Override
    double[] rates() {
        return state;
    }

    @Override
    void predict(double[] move, double variance) {
        for (int i = 0; i < move.length; i++) {
            bondVolatility[i] = (bondVolatility[i] + accrual / (1 + accrual * (state[i] + move[i]))) / 2;
        }
    }

    @Override
    void advance(double[] move, double variance) {
        for (int i = 0; i < move.length; i++) {
            state[i] += move[i];
            bondVolatility[i] = accrual / (1 + accrual * state[i]);
        }
    }
}
