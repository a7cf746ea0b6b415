package fmm.engine.analytic;

import fmm.engine.BumpStencil;
import fmm.engine.Engine;
import fmm.engine.Execution;
import fmm.engine.Price;
import fmm.engine.PricingRefusal;
import fmm.engine.Sensitivity;
import fmm.market.Market;
import fmm.market.PeriodTerms;
import fmm.model.Covariance;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.product.Bermudan;
import fmm.product.Bond;
import fmm.product.CapFloor;
import fmm.product.Option;
import fmm.product.Product;
import fmm.product.Side;
import fmm.product.Swap;
import fmm.product.Swaption;
import java.util.List;

/** Exact prices of bonds, swaps, caps, floors and options on a one-period swap under every dynamics, and of all Europeans under Hull-White. */
public record ClosedFormEngine() implements Engine {

    @Override
    public String method() {
        return "closed-form";
    }

    @Override
    public String describe() {
        return "closed form";
    }

    @Override
    public boolean usesDynamics(Product product) {
        return product instanceof Option;
    }

    @Override
    public void admit(Model model, Product product) {
        product.accept(new Formulas(model));
    }

    @Override
    public List<Price> price(Model model, List<Product> products, Execution execution) {
        return value(BumpStencil.of(model), products);
    }

    @Override
    public List<Price> sensitivity(Model model, List<Product> products, Sensitivity sensitivity, Execution execution) {
        return value(sensitivity.stencil(model, BumpStencil.FINE_BUMP), products);
    }

    /** Per unit notional. */
    public static double exactPrice(Model model, Product product) {
        return product.accept(new Formulas(model));
    }

    private static List<Price> value(BumpStencil stencil, List<Product> products) {
        return products.stream()
                .map(product -> stencil.sum(model -> exactPrice(model, product)))
                .map(value -> new Price(value, stencil.bumpError(value), true, null, "formula"))
                .toList();
    }

    private record Formulas(Model model) implements Product.Visitor<Double> {
        @Override
        public Double swaption(Swaption swaption) {
            return withOneExercise(swaption);
        }

        @Override
        public Double bermudan(Bermudan bermudan) {
            return withOneExercise(bermudan);
        }

        private double withOneExercise(Option option) {
            if (option.end() - option.start() > 1) {
                if (model.dynamics().isHullWhite() && option.lastFixing() == option.start()) {
                    return new HullWhiteSwaption(model, option).price();
                }
                throw new PricingRefusal(
                        model.dynamics().isHullWhite()
                                ? "a Bermudan has no exact formula"
                                : "an option on a swap of several periods has no exact formula",
                        "Limit the engine with 'types', or move the option to a scenario that has no closed-form engine.");
            }
            return caplet(option.side(), option.end(), option.start(), option.strike());
        }

        @Override
        public Double capFloor(CapFloor terms) {
            return terms.periods()
                    .mapToDouble(k -> caplet(terms.side(), k, terms.fixing(k), terms.strike()))
                    .reduce(0, Double::sum);
        }

        @Override
        public Double swap(Swap swap) {
            Market market = model.market();
            return swap.side().sign() * market.swapValue(swap.start(), swap.end(), swap.strike());
        }

        @Override
        public Double bond(Bond bond) {
            return model.market().discount(bond.maturity());
        }

        /** Under the measure of its payment date the rate has no drift, so only its total variance counts. */
        private double caplet(Side side, int rate, int fixing, double contractual) {
            PeriodTerms terms = model.market().termsOf(rate);
            if (terms.weight() == 0) {
                return Math.max(0, side.sign() * model.market().swapValue(rate - 1, rate, contractual));
            }
            double strike = terms.breakEven(contractual);
            Dynamics dynamics = model.dynamics();
            double forward = model.market().forward(rate);
            double shift = dynamics.shift(rate);
            double deviation = Math.sqrt(Covariance.variance(model, rate, fixing));
            double undiscounted = switch (dynamics.kind()) {
                case NORMAL -> OptionFormulas.bachelier(side, forward, strike, deviation);
                case LOGNORMAL, SHIFTED_LOGNORMAL, HULL_WHITE ->
                    OptionFormulas.black(side, forward + shift, strike + shift, deviation);
                case CEV -> OptionFormulas.cev(side, forward, strike, deviation, dynamics.beta(rate));
            };
            return model.market().accrued(rate - 1, rate, k -> terms.weight()) * undiscounted;
        }
    }
}
