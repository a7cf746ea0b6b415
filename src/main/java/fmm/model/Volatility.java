package fmm.model;

import fmm.market.Tenor;
import fmm.numerics.PortableMath;
import java.util.List;

/** The deterministic volatility of each rate, before decay. */
public sealed interface Volatility {
    /**
     * The period is named as well as the time because the value may jump on a tenor date. Past a
     * rate's own period its last value continues.
     */
    double at(int rate, int period, double time, Tenor tenor);

    /** Whether it changes between tenor dates. */
    default boolean variesWithinPeriods() {
        return false;
    }

    /** Whether it can jump on a tenor date. */
    default boolean jumps() {
        return false;
    }

    /** One that changes in time when another does. */
    sealed interface Derived extends Volatility {
        Volatility base();

        @Override
        default boolean variesWithinPeriods() {
            return base().variesWithinPeriods();
        }

        @Override
        default boolean jumps() {
            return base().jumps();
        }
    }

    /** Another volatility with a constant added for each rate. */
    record Bumped(Volatility base, List<Double> added) implements Derived {
        @Override
        public double at(int rate, int period, double time, Tenor tenor) {
            return base.at(rate, period, time, tenor) + added.get(rate - 1);
        }
    }

    /** Another volatility times a factor for each rate. */
    record Scaled(Volatility base, List<Double> factors) implements Derived {
        @Override
        public double at(int rate, int period, double time, Tenor tenor) {
            return base.at(rate, period, time, tenor) * factors.get(rate - 1);
        }
    }

    /** Another volatility moved along the difference between two more. */
    record Moved(Volatility base, double weight, Volatility up, Volatility down) implements Derived {
        @Override
        public double at(int rate, int period, double time, Tenor tenor) {
            return base.at(rate, period, time, tenor)
                    + weight * (up.at(rate, period, time, tenor) - down.at(rate, period, time, tenor));
        }
    }

    /** One value for each period, which all rates share. */
    record Stepwise(List<Double> values) implements Volatility {
        public Stepwise {
            values = List.copyOf(values);
        }

        @Override
        public double at(int rate, int period, double time, Tenor tenor) {
            return values.get(Math.min(period, rate) - 1);
        }

        @Override
        public boolean jumps() {
            return true;
        }
    }

    /** One value for each rate. */
    record Constant(List<Double> values) implements Volatility {
        public Constant {
            values = List.copyOf(values);
        }

        @Override
        public double at(int rate, int period, double time, Tenor tenor) {
            return values.get(rate - 1);
        }
    }

    /** Row k has a value for each period up to the rate's own. */
    record ByPeriod(List<List<Double>> rows) implements Volatility {
        public ByPeriod {
            rows = rows.stream().map(List::copyOf).toList();
        }

        @Override
        public double at(int rate, int period, double time, Tenor tenor) {
            return rows.get(rate - 1).get(Math.min(period, rate) - 1);
        }

        @Override
        public boolean jumps() {
            return true;
        }
    }

    /** {@code (a + b s) exp(-c s) + d}, where s is the time left until the rate's period starts. */
    record Abcd(double a, double b, double c, double d) implements Volatility {
        @Override
        public double at(int rate, int period, double time, Tenor tenor) {
            return withTimeLeft(Math.max(tenor.calendarTime(rate - 1) - time, 0));
        }

        @Override
        public boolean variesWithinPeriods() {
            return true;
        }

        public double withTimeLeft(double years) {
            return (a + b * years) * PortableMath.exp(-c * years) + d;
        }
    }
}
