package fmm.report.table;

import fmm.product.Product;
import fmm.product.Side;
import fmm.product.Swaption;
import java.util.Locale;

/** A product's terms in words. */
final class Terms implements Product.Visitor<String> {
    @Override
    public String swaption(Swaption swaption) {
        return side(swaption.side()) + " swaption" + span(swaption.expiry(), swaption.end(), swaption.strike());
    }

    private static String side(Side side) {
        return side.name().toLowerCase(Locale.ROOT);
    }

    private static String span(int start, int end, double strike) {
        return " from T%s to T%s struck at %s".formatted(start, end, SetUpTables.rate(strike));
    }
}
