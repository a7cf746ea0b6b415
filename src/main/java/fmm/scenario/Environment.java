package fmm.scenario;

import fmm.calibration.Calibration;
import fmm.calibration.Calibrator;
import fmm.calibration.Fitting;
import fmm.market.DatedMarket;
import fmm.market.Schedule;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.model.ModelTemplate;
import fmm.product.Option;
import fmm.trade.Booking;
import fmm.trade.Trade;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A market and a model, which give each trade of a scenario its tenor, its rates and their dynamics. */
public sealed interface Environment {
    /** Before any fit of the trade's own. */
    Model modelOf(Trade trade);

    /** Empty on a shared tenor. */
    Optional<Booking> bookingOf(Trade trade);

    /** Null on a market without dates. */
    @Nullable
    Schedule schedule();

    Dynamics.Kind dynamics();

    /** Null unless the model is fitted to quotes. */
    @Nullable
    Calibrator calibrator();

    default boolean fitsEachTrade() {
        Calibrator calibrator = calibrator();
        return calibrator != null && calibrator.fitsEachTrade();
    }

    /** Whether each trade has a model of its own. */
    default boolean separatesTrades() {
        return this instanceof OwnTenors || fitsEachTrade();
    }

    /** Empty unless the trade gets a fit of its own. That of a swap or a bond has nothing to fit. */
    default Optional<Fitting> fittingOf(Trade trade) {
        return Optional.ofNullable(calibrator())
                .filter(Calibrator::fitsEachTrade)
                .map(calibrator -> new Fitting(
                        calibrator,
                        modelOf(trade),
                        trade.product() instanceof Option option ? option : null,
                        bookingOf(trade).orElse(null)));
    }

    /**
     * The simplest case: every trade has the same tenor, and plain terms on it.
     *
     * @param calibration null unless the model is fitted once for all trades
     */
    record SharedTenor(
            Model model,
            @Nullable Calibrator calibrator,
            @Nullable Calibration calibration) implements Environment {
        public SharedTenor(Model model) {
            this(model, null, null);
        }

        @Override
        public Model modelOf(Trade trade) {
            return model;
        }

        @Override
        public Optional<Booking> bookingOf(Trade trade) {
            return Optional.empty();
        }

        @Override
        public @Nullable Schedule schedule() {
            return model.tenor().schedule();
        }

        @Override
        public Dynamics.Kind dynamics() {
            return model.dynamics().kind();
        }
    }

    /** For booked trades. */
    record OwnTenors(
            DatedMarket market,
            ModelTemplate template,
            @Nullable Calibrator calibrator) implements Environment {
        @Override
        public Model modelOf(Trade trade) {
            return bookingOf(trade).orElseThrow().model();
        }

        @Override
        public Optional<Booking> bookingOf(Trade trade) {
            return Optional.of(new Booking(Objects.requireNonNull(trade.contract()), market, template));
        }

        @Override
        public Schedule schedule() {
            return market.today();
        }

        @Override
        public Dynamics.Kind dynamics() {
            return template.kind();
        }
    }
}
