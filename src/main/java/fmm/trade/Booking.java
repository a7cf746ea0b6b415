package fmm.trade;

import fmm.market.DatedMarket;
import fmm.market.Market;
import fmm.market.PeriodTerms;
import fmm.market.Tenor;
import fmm.model.Model;
import fmm.model.ModelTemplate;
import fmm.product.Bermudan;
import fmm.product.CapFloor;
import fmm.product.Product;
import fmm.product.Side;
import fmm.product.Swap;
import fmm.product.Swaption;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A contract on a market and under a model: the step from its dates to an engine's periods. Its methods throw a
 * {@link BookingRefusal} if the market lacks something that the contract needs.
 */
public record Booking(Contract contract, DatedMarket market, ModelTemplate template) {
    /** In a zero rate: small enough for nine digits of a slope, and far above rounding. */
    private static final double BUMP = 2e-6;

    /** On the contract's own tenor, with its terms by period. */
    public Model model() {
        return template.on(periods());
    }

    /** Its own tenor, with its forwards and terms by period. */
    public Market periods() {
        return TermsByPeriod.of(contract, Coupons.of(contract, market), market);
    }

    public Booking with(DatedMarket other) {
        return new Booking(contract, other, template);
    }

    /** Whether any payment or right is left. */
    public boolean isAlive() {
        return !Coupons.of(contract, market).isEmpty();
    }

    /** @param strike from the rate at which what is left of the swap is worth nothing, which is NaN if nothing is */
    public Trade trade(String name, double notional, Side side, DoubleUnaryOperator strike) {
        Coupons coupons = Coupons.of(contract, market);
        Market periods = TermsByPeriod.of(contract, coupons, market);
        Tenor tenor = periods.tenor();
        int end = tenor.periods();
        boolean onlyLeadsIn = tenor.firstRate() > end;
        int start = onlyLeadsIn ? 0 : tenor.firstRate() - 1;
        boolean decided = onlyLeadsIn || periods.terms().stream().allMatch(PeriodTerms.NONE::equals);
        PeriodTerms whole = periods.settled().stream()
                .reduce(
                        new PeriodTerms(0, periods.floatingLeg(0, end), periods.annuity(0, end)),
                        (sum, coupon) -> sum.plus(1, coupon));
        double rate = strike.applyAsDouble(whole.spread() / whole.fixed());
        if (!Double.isFinite(rate)) {
            throw new BookingRefusal(
                    "is struck at the money, but has no swap left to have such a rate", "Give its strike as a rate.");
        }
        List<LocalDate> dates = Objects.requireNonNull(tenor.schedule()).dates();
        Product product = switch (contract.type()) {
            case SWAPTION -> new Swaption(side, start, end, rate);
            case BERMUDAN ->
                new Bermudan(
                        side,
                        onlyLeadsIn
                                ? List.of(0)
                                : coupons.rights().stream()
                                        .map(right -> dates.lastIndexOf(right.start()))
                                        .toList(),
                        end,
                        rate);
            case CAP, FLOOR ->
                new CapFloor(side, start, end, rate, contract.rate().looking());
            case SWAP, BOND -> new Swap(side, start, end, rate);
        };
        return new Trade(name, product, notional, contract, decided);
    }

    /**
     * How its forwards and terms change with the zero rate of a node of the curve.
     *
     * @param node null for all together
     */
    public Market tangent(@Nullable LocalDate node) {
        Market up = with(market.bumped(node, BUMP)).periods();
        Market difference = up.plus(-1, with(market.bumped(node, -BUMP)).periods());
        return up.plus(-1, up).plus(0.5 / BUMP, difference);
    }

    /** The nodes of the curve that its value can depend on. */
    public List<LocalDate> nodes() {
        if (!isAlive()) {
            return List.of();
        }
        Market periods = periods();
        LocalDate horizon = contract.lastPayment().plusWeeks(1);
        List<LocalDate> all = market.curve().nodes();
        return IntStream.range(0, all.size())
                .filter(i -> i == 0 || all.get(i - 1).isBefore(horizon))
                .mapToObj(all::get)
                .filter(node -> !with(market.bumped(node, BUMP)).periods().equals(periods))
                .toList();
    }

    /** The fixed leg and then the floating one, for the trade that was made from this booking. */
    public List<CashFlow> cashFlows(Trade trade) {
        Coupons coupons = Coupons.of(contract, market);
        double strike = trade.strike();
        int sign = trade.side().sign();
        List<CashFlow> flows = new ArrayList<>();
        coupons.fixed().forEach(period -> flows.add(flow(trade, "fixed", period, strike, -sign * strike)));
        for (Coupons.Floating coupon : coupons.floating()) {
            double rate = coupon.rate().value() + contract.rate().spread();
            flows.add(
                    contract.type().isCapOrFloor()
                            ? flow(
                                    trade,
                                    sign > 0 ? "cap" : "floor",
                                    coupon.period(),
                                    rate,
                                    Math.max(sign * (rate - strike), 0))
                            : flow(trade, "floating", coupon.period(), rate, sign * rate));
        }
        return flows;
    }

    private CashFlow flow(Trade trade, String leg, AccrualPeriod period, double rate, double paid) {
        double amount = trade.sign() * trade.notional() * period.notional() * period.accrual() * paid;
        return new CashFlow(leg, period, rate, amount == 0 ? 0 : amount, market.discount(period.payment()));
    }

    /**
     * What is left of the contract for its own product, or for one that a check has derived from that. Empty for a cap
     * that stands for a Bermudan's bound, which no dates describe.
     */
    public Optional<Contract> leftFor(Product product, Market periods) {
        if (product instanceof CapFloor != contract.type().isCapOrFloor()) {
            return Optional.empty();
        }
        Coupons coupons = Coupons.of(contract, market);
        List<LocalDate> dates =
                Objects.requireNonNull(periods.tenor().schedule()).dates();
        Predicate<Coupons.Floating> belongs = coupon -> true;
        List<Rights.Right> rights = coupons.rights();
        if (product instanceof CapFloor cap) {
            belongs = coupon -> coupon.rate().openFrom() == null
                    ? cap.hasSettledCoupons(periods)
                    : dates.subList(cap.start() + 1, cap.end() + 1)
                            .contains(coupon.rate().observedUntil());
        } else if (product instanceof Swaption european) {
            rights = rights.stream()
                    .filter(right -> right.start().equals(dates.get(european.expiry())))
                    .toList();
        }
        LocalDate first = rights.isEmpty() ? LocalDate.MIN : rights.get(0).start();
        return Optional.of(new Contract(
                contract.type(),
                false,
                coupons.floating().stream()
                        .filter(belongs)
                        .map(Coupons.Floating::period)
                        .filter(period -> !period.start().isBefore(first))
                        .toList(),
                coupons.fixed().stream()
                        .filter(period -> !period.start().isBefore(first))
                        .toList(),
                contract.rate(),
                new Rights(rights, contract.rights().notice(), contract.rights().calendar()),
                contract.conventions()));
    }

    /** By period of its own tenor, the floating leg's notional as a share of the trade's. */
    public List<Double> notionalsOn(Tenor tenor) {
        NavigableMap<LocalDate, Double> byEnd = new TreeMap<>();
        contract.floating().forEach(period -> byEnd.put(period.end(), period.notional()));
        return Objects.requireNonNull(tenor.schedule()).dates().stream()
                .skip(1)
                .map(end -> Objects.requireNonNullElse(byEnd.ceilingEntry(end), byEnd.lastEntry())
                        .getValue())
                .toList();
    }
}
