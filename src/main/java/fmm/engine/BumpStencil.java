package fmm.engine;

import fmm.model.Model;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * A weighted sum of prices under nearby models, which an engine values on the same paths or grids so
 * that their errors cancel. A price is a stencil of one model; a sensitivity is a central difference.
 *
 * @param base the model that paths, grids and exercise rules are made for
 * @param scale the change in the bumped parameter over which prices bend appreciably; one for a price
 * @param bump the fraction of that scale by which the legs are bumped; zero for a price
 */
public record BumpStencil(Model base, List<Leg> legs, double scale, double bump) {
    /** Small enough for the difference to be the derivative to six digits, and far above rounding. */
    public static final double FINE_BUMP = 1e-3;

    public record Leg(Model model, double weight) {}

    public static BumpStencil of(Model model) {
        return new BumpStencil(model, List.of(new Leg(model, 1)), 1, 0);
    }

    public boolean isPrice() {
        return legs.size() == 1;
    }

    public double sum(ToDoubleFunction<Model> value) {
        return sumByLeg(leg -> value.applyAsDouble(legs.get(leg).model()));
    }

    public double sumByLeg(IntToDoubleFunction value) {
        double sum = 0;
        for (int leg = 0; leg < legs.size(); leg++) {
            sum += legs.get(leg).weight() * value.applyAsDouble(leg);
        }
        return sum;
    }

    /** How many times an error that differs between the legs is magnified. */
    public double magnification() {
        return legs.size() * Math.abs(legs.get(0).weight());
    }

    /** An allowance for the difference not being quite the derivative. */
    public double bumpError(double value) {
        return bump * bump * Math.abs(value);
    }
}
