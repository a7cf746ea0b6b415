package fmm.quote;

import fmm.engine.BumpStencil;
import fmm.engine.Engine;
import fmm.engine.Execution;
import fmm.engine.Price;
import fmm.engine.PricingRefusal;
import fmm.engine.Sensitivity;
import fmm.engine.analytic.ClosedFormEngine;
import fmm.market.Market;
import fmm.model.Model;
import fmm.product.Bermudan;
import fmm.product.Option;
import fmm.product.Product;
import fmm.trade.Booking;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The price that the market quotes, without a model: discounting for swaps and bonds, and Bachelier's or Black's formula
 * for Europeans and caps.
 *
 * @param quotes null if none were given, which will do for swaps and bonds
 * @param booking of the trade that it is to price; null on a shared tenor
 */
public record MarketFormulaEngine(
        @Nullable MarketQuotes quotes, @Nullable Booking booking) implements Engine {
    public static final String METHOD = "market-formula";

    @Override
    public String method() {
        return METHOD;
    }

    @Override
    public String describe() {
        return "market formula"
                + (quotes == null
                        ? ""
                        : ": " + (quotes.convention().normal() ? "Bachelier" : "Black") + " on "
                                + quotes.set().files());
    }

    @Override
    public Engine seeing(Booking trade) {
        return new MarketFormulaEngine(quotes, trade);
    }

    public MarketFormulaEngine with(QuoteMove move) {
        return new MarketFormulaEngine(quotes == null ? null : quotes.with(move), booking);
    }

    @Override
    public boolean usesDynamics(Product product) {
        return false;
    }

    @Override
    public void admit(Model model, Product product) {
        if (product instanceof Option option) {
            quoted(option, model.market(), 0);
        }
    }

    private QuotedOption quoted(Option option, Market market, double bump) {
        if (option instanceof Bermudan bermudan && bermudan.exercise().size() > 1) {
            throw new PricingRefusal(
                    "a Bermudan has no quoted price", "Limit the engine with 'types: [swap, swaption, cap, floor]'.");
        }
        if (quotes == null) {
            throw new PricingRefusal(
                    "an option needs quotes, and the model is not calibrated to any",
                    "Give the engine its own 'quotes'.");
        }
        return new QuotedOption(option, new TradeQuotes(quotes.plus(bump), market, booking).targets(option));
    }

    @Override
    public List<Price> price(Model model, List<Product> products, Execution execution) {
        return products.stream()
                .map(product -> value(BumpStencil.of(model), product))
                .toList();
    }

    /** A delta holds the option's volatility, as a model's does. A vega is always to the quotes. */
    @Override
    public List<Price> sensitivity(Model model, List<Product> products, Sensitivity sensitivity, Execution execution) {
        return products.stream()
                .map(product -> sensitivity.kind() == Sensitivity.Kind.DELTA
                        ? value(sensitivity.stencil(model, BumpStencil.FINE_BUMP), product)
                        : vega(model.market(), product, sensitivity))
                .toList();
    }

    private Price value(BumpStencil stencil, Product product) {
        ToDoubleFunction<Model> price = leg -> ClosedFormEngine.exactPrice(leg, product);
        if (product instanceof Option option) {
            QuotedOption quoted = quoted(option, stencil.base().market(), 0);
            price = leg -> quoted.price(leg.market());
        }
        double value = stencil.sum(price);
        return new Price(value, stencil.bumpError(value), true, null, "formula");
    }

    private Price vega(Market market, Product product, Sensitivity sensitivity) {
        if (sensitivity.rate() != Sensitivity.ALL_RATES) {
            throw new PricingRefusal(
                    "the market's formula has no vega to one rate", "Ask for 'quote-vega', or leave this engine out.");
        }
        double value = 0;
        if (product instanceof Option option && quotes != null) {
            double step = BumpStencil.FINE_BUMP * quotes.scale();
            value = (quoted(option, market, step).price(market)
                            - quoted(option, market, -step).price(market))
                    / (2 * step);
        }
        return new Price(value, BumpStencil.FINE_BUMP * BumpStencil.FINE_BUMP * Math.abs(value), true, null, "formula");
    }
}
