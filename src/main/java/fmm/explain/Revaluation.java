package fmm.explain;

import fmm.calibration.Calibrator;
import fmm.calibration.Fitting;
import fmm.calibration.Repricer;
import fmm.engine.Engine;
import fmm.engine.PricingRefusal;
import fmm.engine.analytic.ClosedFormEngine;
import fmm.engine.pde.PdeEngine;
import fmm.model.Model;
import fmm.numerics.Lazy;
import fmm.product.Bermudan;
import fmm.product.Option;
import fmm.product.Product;
import fmm.quote.MarketFormulaEngine;
import fmm.quote.MarketQuotes;
import fmm.trade.Booking;
import fmm.trade.BookingRefusal;
import fmm.trade.Trade;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Prices one trade under other set-ups, by the quickest method that is exact enough. Only the change from the right
 * set-up is used, so that most of that method's own error cancels.
 */
final class Revaluation {
    private static final Engine CLOSED_FORM = new ClosedFormEngine();
    private static final double RATE_BUMP = 1e-4;
    private static final double VOLATILITY_BUMP = 0.02;

    /** Beyond these, a difference is no matter of rates, or of volatility. */
    private static final double LARGEST_RATE_MOVE = 0.05;

    private static final double LARGEST_VOLATILITY_FACTOR = 2;

    final SetUp right;
    private final Mismatch mismatch;
    private final Repricer repricer;
    private final Supplier<Double> base;

    Revaluation(Mismatch mismatch, Repricer repricer) {
        this.mismatch = mismatch;
        this.repricer = repricer;
        Fitting fitting = mismatch.fitting();
        MarketQuotes quotes = mismatch.reference().subject().engine().engine() instanceof MarketFormulaEngine formula
                ? formula.quotes()
                : fitting == null ? null : fitting.tradeQuotes().quotes();
        right = new SetUp(mismatch.trade(), mismatch.model().market(), mismatch.booking(), quotes);
        base = Lazy.of(() -> value(right, 1));
    }

    /** Whether each price takes a grid. */
    boolean isSlow() {
        return !isQuoted(right) && !hasFormula(mismatch.model(), right.trade().product());
    }

    private static boolean isQuoted(SetUp setUp) {
        return setUp.quotes() != null
                && !(setUp.trade().product() instanceof Bermudan bermudan
                        && bermudan.exercise().size() > 1);
    }

    private static boolean hasFormula(Model model, Product product) {
        return attempt(() -> {
                    CLOSED_FORM.admit(model, product);
                    return true;
                })
                .isPresent();
    }

    private static <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (PricingRefusal | BookingRefusal impossible) {
            return Optional.empty();
        }
    }

    /** In money; empty if the trade cannot be priced that way. */
    Optional<Double> effectOf(Supplier<SetUp> other) {
        return attempt(() -> value(other.get(), 1) - base.get());
    }

    /** Of taking a Bermudan for the dearest of its Europeans. */
    Optional<Double> effectOfBestEuropean() {
        return right.trade().product() instanceof Bermudan bermudan
                ? bermudan.europeans().stream()
                        .flatMap(european -> effectOf(() -> right.with(european)).stream())
                        .max(Comparator.comparingDouble(effect -> right.trade().sign() * effect))
                : Optional.empty();
    }

    private double value(SetUp setUp, double timesVolatility) {
        Trade trade = setUp.trade();
        Product product = trade.product();
        Booking booking = setUp.booking();
        Model model = booking == null ? mismatch.model().with(setUp.market()) : booking.model();
        Engine engine;
        if (isQuoted(setUp)) {
            engine = new MarketFormulaEngine(setUp.quotes(), booking);
        } else {
            model = fitted(model, setUp);
            model = timesVolatility == 1 ? model : model.withVolatilityTimes(timesVolatility);
            engine = hasFormula(model, product) ? CLOSED_FORM : PdeEngine.DEFAULT;
            engine.admit(model, product);
        }
        double open = repricer.prices(engine, model, List.of(product)).get(0).value();
        return trade.sign() * trade.notional() * (open + product.settledValue(setUp.market()));
    }

    private Model fitted(Model model, SetUp setUp) {
        Fitting own = mismatch.fitting();
        if (own == null || setUp.quotes() == null || !(setUp.trade().product() instanceof Option option)) {
            return model;
        }
        Calibrator usual = own.calibrator();
        Calibrator calibrator = new Calibrator(
                usual.method(),
                setUp.quotes(),
                usual.strike(),
                usual.fitsShift(),
                setUp.quotes().meanReversion() == null ? Calibrator.FitTo.TRADE : Calibrator.FitTo.QUOTED,
                1);
        return new Fitting(calibrator, model, option, setUp.booking()).solve().model();
    }

    Explanation.Move moveFor(double difference) {
        Double rate = effectOf(() -> right.withRatesRaisedBy(RATE_BUMP))
                .map(effect -> RATE_BUMP * difference / effect)
                .filter(move -> Math.abs(move) <= LARGEST_RATE_MOVE)
                .orElse(null);
        MarketQuotes quotes = right.quotes();
        Model model = mismatch.model();
        boolean normal = quotes == null
                ? model.dynamics().kind().isGaussian()
                : quotes.convention().normal();
        if (!(right.trade().product() instanceof Option option)
                || option.lastFixing() == 0
                || right.trade().decided()) {
            return new Explanation.Move(rate, null, normal);
        }
        int period = option.lastFixing();
        double level = quotes == null
                ? model.volatility().at(option.end(), period, model.tenor().time(period - 1), model.tenor())
                : 2 * quotes.scale();
        Double volatility = attempt(() -> (quotes == null
                                ? value(right, 1 + VOLATILITY_BUMP)
                                : value(right.with(quotes.plus(VOLATILITY_BUMP * level)), 1))
                        - base.get())
                .map(effect -> VOLATILITY_BUMP * difference / effect)
                .filter(factor -> Math.abs(factor) <= LARGEST_VOLATILITY_FACTOR)
                .map(factor -> factor * level)
                .orElse(null);
        return new Explanation.Move(rate, volatility, normal);
    }
}
