package fmm.engine.pde.published;

import fmm.engine.Flaw;
import fmm.engine.pde.scheme.Coefficients;
import fmm.engine.pde.scheme.Grid;
import fmm.model.Model;
import java.util.Arrays;

/** The model's generator on a grid whose axes are the rates themselves. */
final class RateOperator {
    private final Grid grid;
    /** By axis and node: {@code tau nu / (1 + tau R)}, or zero for a rate that the numeraire already holds. */
    private final double[][] bondVolatility;

    RateOperator(Model model, Grid grid, int firstRate, int numeraireDate, Flaw flaw) {
        this.grid = grid;
        bondVolatility = new double[grid.dimensions()][];
        for (int k = 0; k < grid.dimensions(); k++) {
            int rate = firstRate + k;
            double accrual = rate > numeraireDate ? model.tenor().accrual(rate) : 0;
            bondVolatility[k] = Arrays.stream(grid.axis(k).nodes)
                    .map(level -> flaw.driftFactor()
                            * accrual
                            * model.dynamics().diffusion(rate, level)
                            / (1 + accrual * level))
                    .toArray();
        }
    }

    Coefficients of(double[][] covariance) {
        return new Coefficients(covariance, new Coefficients.Drift() {
            @Override
            public double[] profile(int k, int line) {
                return bondVolatility[0];
            }

            @Override
            public boolean followsCovariance() {
                return true;
            }

            @Override
            public double scale(int k) {
                return covariance[k][0];
            }

            @Override
            public double offset(int k, int line) {
                double[] withOthers = covariance[k];
                double sum = 0;
                for (int l = 1; l <= k; l++) {
                    if (withOthers[l] != 0) {
                        sum += withOthers[l] * bondVolatility[l][grid.position(line, l)];
                    }
                }
                return sum;
            }
        });
    }
}
