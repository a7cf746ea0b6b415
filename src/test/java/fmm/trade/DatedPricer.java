package fmm.trade;

import fmm.api.DatedContract;
import fmm.api.DatedCurves;
import fmm.api.Estimate;
import fmm.api.MarketModel;
import fmm.api.Pricer;
import fmm.numerics.Distributions;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * A user's pricer that works from the dated contract alone: day-by-day compounding, and quadrature in Hull-White's state.
 * It takes nothing from fmm's reduction to periods, and it keeps the convexity of a payment lag.
 */
final class DatedPricer implements Pricer {
    private static final int NODES = 4001;
    private static final double REACH = 8;

    private final double basisShare;

    DatedPricer() {
        this(0);
    }

    /** @param basisShare of each move in the short rate, by which a swaption's discount curve moves further */
    DatedPricer(double basisShare) {
        this.basisShare = basisShare;
    }

    @Override
    public Estimate price(MarketModel model, fmm.api.Contract contract) {
        return Estimate.exact(new Valuation(model, contract).price());
    }

    /** The interface's definition, term by term. */
    static double compounded(DatedCurves curves, DatedContract terms, DatedContract.Coupon coupon) {
        List<LocalDate> days = coupon.start()
                .minusDays(40)
                .datesUntil(coupon.end().plusDays(10))
                .filter(curves::isBusinessDay)
                .toList();
        boolean shifted = terms.hasObservationShift() && terms.lookback() > 0;
        int a = (int) days.stream().filter(day -> day.isBefore(coupon.start())).count()
                - (shifted || curves.isBusinessDay(coupon.start()) ? 0 : 1);
        int b = (int) days.stream().filter(day -> day.isBefore(coupon.end())).count();
        double growth = 1;
        double weights = 0;
        for (int i = a; i < b; i++) {
            int read = Math.min(i, b - 1 - terms.lockout()) - terms.lookback();
            double rate = curves.fixing(days.get(read))
                    .orElseGet(() -> (curves.projection(days.get(read)) / curves.projection(days.get(read + 1)) - 1)
                            / curves.accrual(days.get(read), days.get(read + 1)));
            double weight = shifted
                    ? curves.accrual(days.get(i - terms.lookback()), days.get(i - terms.lookback() + 1))
                    : curves.accrual(
                            i == a ? coupon.start() : days.get(i), i == b - 1 ? coupon.end() : days.get(i + 1));
            growth *= 1 + rate * weight;
            weights += weight;
        }
        return (growth - 1) / weights;
    }

    private final class Valuation {
        private final fmm.api.Contract contract;
        private final DatedCurves curves;
        private final DatedContract terms;
        private final double reversion;
        private final double volatility;
        private final int sign;

        Valuation(MarketModel model, fmm.api.Contract contract) {
            this.contract = contract;
            curves = model.dated().orElseThrow();
            terms = contract.dated().orElseThrow();
            reversion = model.meanReversion();
            volatility = model.shortRateVolatility(model.rates());
            sign = contract.isPayer() ? 1 : -1;
        }

        double price() {
            return switch (contract.type()) {
                case SWAP, BOND ->
                    terms.floatingCoupons().stream()
                                    .mapToDouble(coupon -> sign
                                            * annuity(coupon)
                                            * (compounded(curves, terms, coupon) + terms.spread()))
                                    .sum()
                            - terms.fixedCoupons().stream()
                                    .mapToDouble(coupon -> sign * annuity(coupon) * contract.strike())
                                    .sum();
                case CAP, FLOOR ->
                    terms.floatingCoupons().stream().mapToDouble(this::caplet).sum();
                default -> option();
            };
        }

        private double annuity(DatedContract.Coupon coupon) {
            return coupon.notional() * coupon.accrual() * curves.discount(coupon.payment());
        }

        private double time(LocalDate date) {
            return Math.max(0, ChronoUnit.DAYS.between(curves.today(), date) / 365.0);
        }

        private static double integral(double speed, double years) {
            return speed == 0 ? years : -Math.expm1(-speed * years) / speed;
        }

        /** With {@code M = integral of sigma exp(a t) dW}, a bond's log moves by minus this times M. */
        private double exposure(LocalDate date) {
            return integral(reversion, time(date));
        }

        private double variance(double time) {
            return volatility * volatility * integral(-2 * reversion, time);
        }

        /** What paying late adds to the log of a period's expected growth. */
        private double lagConvexity(DatedContract.Coupon coupon) {
            return -(exposure(coupon.payment()) - exposure(back(coupon.end())))
                    * overRest(back(coupon.start()), back(coupon.end()), 1);
        }

        /** The integral, against M's variance, of a power of the exposure that a window's growth has left. */
        private double overRest(LocalDate start, LocalDate end, int power) {
            double opens = time(start);
            double sum = Math.pow(exposure(end) - exposure(start), power) * variance(opens);
            double step = (time(end) - opens) / 400;
            for (int i = 0; i < 400; i++) {
                double t = opens + i * step;
                sum += Math.pow(exposure(end) - integral(reversion, t + step / 2), power)
                        * (variance(t + step) - variance(t));
            }
            return sum;
        }

        /** Without a lookback, or with an observation shift, the growth is lognormal. */
        private double caplet(DatedContract.Coupon coupon) {
            LocalDate start = back(coupon.start());
            LocalDate end = back(coupon.end());
            LocalDate open = curves.fixing(curves.today()).isPresent() && !start.isAfter(curves.today())
                    ? Stream.iterate(curves.today().plusDays(1), day -> day.plusDays(1))
                            .filter(curves::isBusinessDay)
                            .findFirst()
                            .orElseThrow()
                    : start;
            double weights = curves.accrual(start, end);
            double growth = 1 + weights * compounded(curves, terms, coupon);
            double strike = 1 + weights * (contract.strike() - terms.spread());
            if (time(end) <= time(open)) {
                return annuity(coupon) / weights * Math.max(0, sign * (growth - strike));
            }
            growth *= Math.exp(-(exposure(coupon.payment()) - exposure(end)) * overRest(open, end, 1));
            double deviation = Math.sqrt(overRest(open, end, 2));
            double d = Math.log(growth / strike) / deviation + deviation / 2;
            return annuity(coupon)
                    / weights
                    * sign
                    * (growth * Distributions.normalCdf(sign * d)
                            - strike * Distributions.normalCdf(sign * (d - deviation)));
        }

        private LocalDate back(LocalDate date) {
            return Stream.iterate(date, day -> day.minusDays(1))
                    .filter(curves::isBusinessDay)
                    .skip(terms.lookback())
                    .findFirst()
                    .orElseThrow();
        }

        /** Values are over the numeraire under which M has no drift and a bond is {@code P exp(-h M - h^2 V / 2)}. */
        private double option() {
            List<DatedContract.Exercise> rights = terms.exercises();
            double[] later = new double[NODES];
            double laterVariance = 0;
            for (int n = rights.size() - 1; n >= 0; n--) {
                double variance = variance(time(rights.get(n).decision()));
                DoubleUnaryOperator swap = swap(rights.get(n));
                double[] now = new double[NODES];
                for (int i = 0; i < NODES; i++) {
                    double state = node(i) * Math.sqrt(variance);
                    now[i] = Math.max(
                            swap.applyAsDouble(state),
                            n == rights.size() - 1 ? 0 : expected(later, laterVariance, state, variance));
                }
                later = now;
                laterVariance = variance;
            }
            return laterVariance == 0 ? later[0] : expected(later, laterVariance, 0, 0);
        }

        private static double node(int i) {
            return REACH * (2.0 * i / (NODES - 1) - 1);
        }

        private static double expected(double[] values, double theirVariance, double state, double variance) {
            double scale = Math.sqrt(theirVariance);
            double deviation = Math.sqrt(theirVariance - variance);
            double cell = scale * (node(1) - node(0));
            int middle = (int) (state / cell) + NODES / 2;
            int reach = (int) (REACH * deviation / cell);
            double sum = 0;
            for (int j = Math.max(0, middle - reach); j < Math.min(NODES, middle + reach); j++) {
                double z = (node(j) * scale - state) / deviation;
                sum += values[j] * Math.exp(-z * z / 2);
            }
            return sum * cell / deviation / Math.sqrt(2 * Math.PI);
        }

        private DoubleUnaryOperator swap(DatedContract.Exercise right) {
            double variance = variance(time(right.decision()));
            Map<Double, Double> byExposure = new HashMap<>();
            for (DatedContract.Coupon coupon : terms.floatingCoupons()) {
                if (!coupon.start().isBefore(right.start())) {
                    double paid = (1 + basisShare) * exposure(coupon.payment());
                    double own = (exposure(back(coupon.end())) - exposure(back(coupon.start())))
                            * coupon.accrual()
                            / curves.accrual(back(coupon.start()), back(coupon.end()));
                    double growth =
                            (1 + coupon.accrual() * compounded(curves, terms, coupon)) * Math.exp(lagConvexity(coupon));
                    byExposure.merge(paid - own, annuity(coupon) / coupon.accrual() * growth, Double::sum);
                    byExposure.merge(paid, annuity(coupon) * (terms.spread() - 1 / coupon.accrual()), Double::sum);
                }
            }
            terms.fixedCoupons().stream()
                    .filter(coupon -> !coupon.start().isBefore(right.start()))
                    .forEach(coupon -> byExposure.merge(
                            (1 + basisShare) * exposure(coupon.payment()),
                            -annuity(coupon) * contract.strike(),
                            Double::sum));
            return state -> sign
                    * byExposure.entrySet().stream()
                            .mapToDouble(bond ->
                                    bond.getValue() * Math.exp(-bond.getKey() * (state + bond.getKey() * variance / 2)))
                            .sum();
        }
    }
}
