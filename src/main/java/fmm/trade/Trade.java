package fmm.trade;

import fmm.product.Option;
import fmm.product.Product;
import fmm.product.ProductType;
import fmm.product.Side;
import fmm.product.Swap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A named product on a positive notional.
 *
 * @param product held long; for a booked trade, on its own tenor
 * @param contract null for a product on a shared tenor
 * @param decided whether no rate that is yet to fix, and no choice that is yet to be made, bears on it
 */
public record Trade(
        String name,
        Product product,
        double notional,
        @Nullable Contract contract,
        boolean decided) {
    /** On a smaller one, prices are really fractions. */
    public static final double SMALLEST_REAL_NOTIONAL = 1000;

    public Trade(String name, Product product, double notional) {
        this(name, product, notional, null, false);
    }

    public ProductType type() {
        return contract == null ? ProductType.of(product) : contract.type();
    }

    /** For a swap or an option. */
    public Side side() {
        return product instanceof Option option ? option.side() : ((Swap) product).side();
    }

    /** Likewise. */
    public double strike() {
        return product instanceof Option option ? option.strike() : ((Swap) product).strike();
    }

    /** One if it is held long, and minus one if short. */
    public int sign() {
        return contract != null && contract.soldShort() ? -1 : 1;
    }

    /** Whether it is an option that can still come out either way. */
    public boolean isOpenOption() {
        return product instanceof Option && !decided;
    }

    /** Whether it is a booked option whose price owes nothing to volatility any more. */
    public boolean hasNoTimeValue() {
        return contract != null && product instanceof Option option && (decided || option.lastFixing() == 0);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Trade twin
                        && name.equals(twin.name)
                        && product.equals(twin.product)
                        && notional == twin.notional
                        && Objects.equals(contract, twin.contract)
                        && decided == twin.decided);
    }

    /** Of its name alone, as trades are parts of many keys. */
    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
