package fmm.engine.pde.claim;

import fmm.product.Bermudan;
import fmm.product.Bond;
import fmm.product.CapFloor;
import fmm.product.Option;
import fmm.product.Product;
import fmm.product.Side;
import fmm.product.Swap;
import fmm.product.Swaption;
import java.util.List;
import java.util.stream.IntStream;

/** Each product as a sum of claims. Caps and swaps split by period, so that each claim has one live rate. */
public final class Claims implements Product.Visitor<List<Claim>> {
    public static List<Claim> of(Product product) {
        return product.accept(new Claims());
    }

    @Override
    public List<Claim> swaption(Swaption swaption) {
        return List.of(option(swaption, List.of(swaption.expiry()), swaption.end()));
    }

    @Override
    public List<Claim> bermudan(Bermudan bermudan) {
        return List.of(option(bermudan, bermudan.exercise(), bermudan.end()));
    }

    @Override
    public List<Claim> capFloor(CapFloor terms) {
        return terms.periods()
                .mapToObj(k -> option(terms, List.of(terms.fixing(k)), k))
                .toList();
    }

    @Override
    public List<Claim> swap(Swap swap) {
        return IntStream.range(swap.start(), swap.end())
                .mapToObj(date -> new Claim(Claim.Kind.SWAP, List.of(date), date + 1, swap.side(), swap.strike()))
                .toList();
    }

    @Override
    public List<Claim> bond(Bond bond) {
        return List.of(new Claim(Claim.Kind.BOND, List.of(bond.maturity() - 1), bond.maturity(), Side.RECEIVER, 0));
    }

    private static Claim option(Option terms, List<Integer> dates, int lastRate) {
        return new Claim(Claim.Kind.OPTION, dates, lastRate, terms.side(), terms.strike());
    }
}
