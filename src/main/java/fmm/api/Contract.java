package fmm.api;

import fmm.product.Bermudan;
import fmm.product.Bond;
import fmm.product.CapFloor;
import fmm.product.Option;
import fmm.product.Product;
import fmm.product.ProductType;
import fmm.product.Side;
import fmm.product.Swap;
import fmm.product.Swaption;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A product's terms, on unit notional. Dates are those of the {@link MarketModel}. */
public final class Contract {
    private final Product product;
    private final fmm.trade.@Nullable Contract booked;

    /** The scenario format's product types. A later version may add some, so refuse those that you do not know. */
    public enum Type {
        /** The right to enter the swap on its start date. */
        SWAPTION,
        /** The right to enter, on one of several dates, the swap from then to the end. */
        BERMUDAN,
        /** A call on each period's rate, paid at the period's end. */
        CAP,
        /** A put on each period's rate, paid at the period's end. */
        FLOOR,
        /** Each period's compounded rate against the strike, at the period's end. */
        SWAP,
        /** One unit on the end date. */
        BOND
    }

    private record Terms(Type type, Side side, int start, double strike, List<Integer> exercise) {}

    private final Terms terms;

    Contract(Product product, fmm.trade.@Nullable Contract booked) {
        this.booked = booked;
        this.product = product;
        terms = product.accept(new Product.Visitor<>() {
            @Override
            public Terms swaption(Swaption swaption) {
                return option(Type.SWAPTION, swaption, List.of(swaption.expiry()));
            }

            @Override
            public Terms bermudan(Bermudan bermudan) {
                return option(Type.BERMUDAN, bermudan, bermudan.exercise());
            }

            @Override
            public Terms capFloor(CapFloor cap) {
                return option(cap.side() == Side.PAYER ? Type.CAP : Type.FLOOR, cap, List.of());
            }

            @Override
            public Terms swap(Swap swap) {
                return new Terms(Type.SWAP, swap.side(), swap.start(), swap.strike(), List.of());
            }

            @Override
            public Terms bond(Bond bond) {
                return new Terms(Type.BOND, Side.RECEIVER, 0, 0, List.of());
            }
        });
    }

    private static Terms option(Type type, Option option, List<Integer> exercise) {
        return new Terms(type, option.side(), option.start(), option.strike(), exercise);
    }

    /** Which product it is. */
    public Type type() {
        return booked != null && booked.type() == ProductType.BOND ? Type.BOND : terms.type();
    }

    /**
     * A booked trade's coupons and rights; empty on a shared tenor. The other methods then refer to the trade's own tenor,
     * and do not describe it fully. Price it as held long, with the coupons that are fixed and not yet paid.
     */
    public Optional<DatedContract> dated() {
        return Optional.ofNullable(booked).map(DatedContract::new);
    }

    /** Whether the holder pays the strike, as under a payer swap or a cap. */
    public boolean isPayer() {
        return terms.side() == Side.PAYER;
    }

    /** The date on which the first period starts, which is a swaption's expiry; today for a bond. */
    public int start() {
        return terms.start();
    }

    /** The date of the last payment. */
    public int end() {
        return product.end();
    }

    /** As a simple rate; zero for a bond. */
    public double strike() {
        return terms.strike();
    }

    /** In order; empty unless it is a swaption or a Bermudan. */
    public List<Integer> exerciseDates() {
        return terms.exercise();
    }

    /** Whether it is a cap or a floor that reads each rate at its period's start, and not at its end. */
    public boolean isForwardLooking() {
        return product instanceof CapFloor cap && cap.looking() == CapFloor.Looking.FORWARD;
    }

    @Override
    public String toString() {
        return product.toString();
    }
}
