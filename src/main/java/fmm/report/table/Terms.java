package fmm.report.table;

import fmm.product.Bermudan;
import fmm.product.Bond;
import fmm.product.CapFloor;
import fmm.product.Product;
import fmm.product.Side;
import fmm.product.Swap;
import fmm.product.Swaption;
import java.util.Locale;
import java.util.stream.Collectors;

/** A product's terms in words. */
public final class Terms implements Product.Visitor<String> {
    private Terms() {}

    public static String of(Product product) {
        return product.accept(new Terms());
    }

    @Override
    public String swaption(Swaption swaption) {
        return side(swaption.side()) + " swaption" + span(swaption.expiry(), swaption.end(), swaption.strike());
    }

    @Override
    public String bermudan(Bermudan bermudan) {
        return side(bermudan.side()) + " Bermudan" + span(bermudan.start(), bermudan.end(), bermudan.strike())
                + bermudan.exercise().stream()
                        .map(date -> "T" + date)
                        .collect(Collectors.joining(", ", ", exercisable at ", ""));
    }

    @Override
    public String capFloor(CapFloor terms) {
        return terms.looking().name().toLowerCase(Locale.ROOT)
                + (terms.side() == Side.PAYER ? "-looking cap" : "-looking floor")
                + span(terms.start(), terms.end(), terms.strike());
    }

    @Override
    public String swap(Swap swap) {
        return side(swap.side()) + " swap" + span(swap.start(), swap.end(), swap.strike());
    }

    @Override
    public String bond(Bond bond) {
        return "bond maturing at T" + bond.maturity();
    }

    private static String side(Side side) {
        return side.name().toLowerCase(Locale.ROOT);
    }

    private static String span(int start, int end, double strike) {
        return " from T%s to T%s struck at %s".formatted(start, end, SetUpTables.rate(strike));
    }
}
