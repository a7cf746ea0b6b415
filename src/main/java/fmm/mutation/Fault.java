package fmm.mutation;

import fmm.engine.Engine;
import fmm.engine.Flaw;
import fmm.market.DatedMarket;
import fmm.market.Fixings;
import fmm.market.Tenor;
import fmm.model.Correlation;
import fmm.model.Model;
import fmm.product.Bermudan;
import fmm.product.CapFloor;
import fmm.product.Option;
import fmm.product.Product;
import fmm.product.Swap;
import fmm.product.Swaption;
import fmm.scenario.Environment;
import fmm.trade.Booking;
import fmm.trade.Trade;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** A realistic pricing mistake. Each changes an engine's inputs, its settings or its results, never a hot loop. */
public enum Fault {
    DRIFT_DROPPED("drift dropped", Flaw.NO_DRIFT),
    DRIFT_REVERSED("drift's sign reversed", Flaw.REVERSED_DRIFT),

    CORRELATION_IGNORED("correlation ignored") {
        @Override
        Model model(Model model) {
            return model.with(Correlation.constant(model.tenor().periods(), 0));
        }

        @Override
        boolean canAffect(Model model, Product product) {
            return (product instanceof Swaption || product instanceof Bermudan)
                    && product.end() - ((Option) product).start() > 1
                    && !model.dynamics().isHullWhite()
                    && !model(model).correlation().isSameAs(model.correlation());
        }
    },

    DECAY_IGNORED("decay ignored") {
        @Override
        Model model(Model model) {
            return new Model(model.market(), model.dynamics(), model.volatility(), 0, model.correlation());
        }

        @Override
        boolean canAffect(Model model, Product product) {
            return model.decayPower() > 0
                    && !model.dynamics().isHullWhite()
                    && FIXED_IN_ADVANCE.canAffect(model, product);
        }
    },

    VOLATILITY_OFF("volatility 1% too high") {
        @Override
        Model model(Model model) {
            return model.withVolatilityTimes(1.01);
        }

        @Override
        boolean canAffect(Model model, Product product) {
            return product instanceof Option;
        }
    },

    WRONG_ACCRUAL("accrual over 365 days for 360") {
        @Override
        Model model(Model model) {
            Tenor tenor = model.tenor();
            List<Double> accruals = tenor.accruals().stream()
                    .map(accrual -> accrual * 360 / 365)
                    .toList();
            return model.with(model.market().with(new Tenor(tenor.times(), accruals, tenor.schedule(), tenor.own())));
        }
    },

    DISCOUNT_SHORT("discounting one period short") {
        @Override
        double factor(Model model, Product product) {
            return 1 / model.market().discount(1);
        }

        @Override
        boolean canAffect(Model model, Product product) {
            return factor(model, product) != 1;
        }
    },

    STRIKE_OFF("strike 1bp too high") {
        @Override
        Product product(Product product) {
            if (product instanceof Swap swap) {
                return new Swap(swap.side(), swap.start(), swap.end(), swap.strike() + 1e-4);
            }
            return product instanceof Option option ? option.with(option.side(), option.strike() + 1e-4) : product;
        }
    },

    EXERCISE_LOST("last exercise date lost") {
        @Override
        Product product(Product product) {
            return product instanceof Bermudan terms && terms.exercise().size() > 1
                    ? new Bermudan(
                            terms.side(),
                            terms.exercise().subList(0, terms.exercise().size() - 1),
                            terms.end(),
                            terms.strike())
                    : product;
        }
    },

    SIDE_SWAPPED("payer for receiver") {
        @Override
        Product product(Product product) {
            if (product instanceof Swap swap) {
                return new Swap(swap.side().opposite(), swap.start(), swap.end(), swap.strike());
            }
            return product instanceof Option option ? option.with(option.side().opposite(), option.strike()) : product;
        }
    },

    FIXED_IN_ADVANCE("rate fixed in advance, not in arrears") {
        @Override
        Product product(Product product) {
            return product instanceof CapFloor terms
                    ? new CapFloor(terms.side(), terms.start(), terms.end(), terms.strike(), CapFloor.Looking.FORWARD)
                    : product;
        }
    },

    LAST_PERIOD_LOST("swap one period short") {
        @Override
        Product product(Product product) {
            return product instanceof Swaption terms && terms.end() - terms.expiry() > 1
                    ? new Swaption(terms.side(), terms.expiry(), terms.end() - 1, terms.strike())
                    : product;
        }
    },

    PAYMENT_LAG_LOST("payment lag lost") {
        @Override
        Booking booking(Booking booking) {
            return new Booking(booking.contract().withoutPaymentLag(), booking.market(), booking.template());
        }
    },
    FIXING_SKIPPED("a fixing skipped") {
        /** The last before today, which then earns nothing. */
        @Override
        Booking booking(Booking booking) {
            DatedMarket market = booking.market();
            Map<LocalDate, Double> rates = new HashMap<>(market.fixings().rates());
            rates.replace(market.today().calendar().previous(market.asOf()), 0.0);
            return booking.with(market.with(new Fixings(rates, market.fixings().file())));
        }
    },
    NOTICE_IGNORED("notice ignored") {
        @Override
        Model model(Model model) {
            Tenor tenor = model.tenor();
            List<Double> times = IntStream.rangeClosed(0, tenor.periods())
                    .mapToObj(date -> date == 0 ? 0 : tenor.calendarTime(date))
                    .toList();
            return model.with(model.market().with(new Tenor(times, tenor.accruals(), tenor.schedule(), tenor.own())));
        }

        @Override
        boolean canAffect(Model model, Product product) {
            return !model(model).equals(model);
        }
    },
    NO_KINK_SMOOTHING("no kink smoothing", Flaw.NO_KINK_SMOOTHING) {
        @Override
        boolean canAffect(Model model, Product product) {
            return product instanceof Option;
        }
    },

    FIRST_ORDER_STEPS("first-order time stepping", Flaw.FIRST_ORDER_STEPS);

    private static final Set<Fault> OF_TERMS =
            Set.of(STRIKE_OFF, EXERCISE_LOST, SIDE_SWAPPED, FIXED_IN_ADVANCE, LAST_PERIOD_LOST);

    private static final Set<Fault> OF_DYNAMICS = Set.of(CORRELATION_IGNORED, DECAY_IGNORED, VOLATILITY_OFF);

    private static final Set<Fault> OF_BOOKINGS = Set.of(PAYMENT_LAG_LOST, FIXING_SKIPPED);

    private final String words;
    private final Flaw flaw;

    Fault(String words) {
        this(words, Flaw.NONE);
    }

    Fault(String words, Flaw flaw) {
        this.words = words;
        this.flaw = flaw;
    }

    public String words() {
        return words;
    }

    /** Empty if the engine has no part that can go wrong in this way. */
    Optional<Engine> engine(Engine engine) {
        return flaw == Flaw.NONE ? Optional.of(engine) : engine.with(flaw);
    }

    Booking booking(Booking booking) {
        return booking;
    }

    Model model(Model model) {
        return model;
    }

    Product product(Product product) {
        return product;
    }

    double factor(Model model, Product product) {
        return 1;
    }

    /** The market's formula, for one, reads no model's volatility. */
    boolean canReach(Engine engine, Product product) {
        return !OF_DYNAMICS.contains(this) || engine.usesDynamics(product);
    }

    /** Whether it changes anything that a trade's price depends on. */
    boolean canAffect(Environment environment, Trade trade) {
        Model model = environment.modelOf(trade);
        if (OF_BOOKINGS.contains(this)) {
            return environment
                    .bookingOf(trade)
                    .filter(booking -> !booking(booking).model().equals(model))
                    .isPresent();
        }
        return !trade.decided() && canAffect(model, trade.product());
    }

    /** Whether products of this kind depend on what it spoils. A suite without any cannot be blamed for missing it. */
    boolean canAffect(Model model, Product product) {
        return !OF_TERMS.contains(this) || !product(product).equals(product);
    }
}
