package fmm.trade;

import fmm.market.DatedMarket;
import fmm.market.Schedule;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.model.ModelTemplate;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A market and a model, which give each trade of a scenario its tenor, its rates and their dynamics. */
public sealed interface Environment {
    Model modelOf(Trade trade);

    /** Empty on a shared tenor. */
    Optional<Booking> bookingOf(Trade trade);

    /** Null on a market without dates. */
    @Nullable
    Schedule schedule();

    Dynamics.Kind dynamics();

    /** The simplest case: every trade has the same tenor, and plain terms on it. */
    record SharedTenor(Model model) implements Environment {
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
    record OwnTenors(DatedMarket market, ModelTemplate template) implements Environment {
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
