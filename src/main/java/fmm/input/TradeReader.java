package fmm.input;

import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.market.Market;
import fmm.market.Tenor;
import fmm.product.Product;
import fmm.product.Side;
import fmm.product.Swaption;
import fmm.product.Trade;

/** Reads one entry of {@code products}. */
final class TradeReader {
    private enum Type {
        SWAPTION
    }

    private TradeReader() {}

    static Trade read(Field field, Market market) {
        Type type = Fields.variant(field, "a product", "type", "type", "side", "expiry", "end", "strike", "notional")
                .choice(Type.class);
        Fields fields =
                field.fields("a " + Field.spelling(type), "type", "side", "expiry", "end", "strike", "notional");
        Product product = swaption(fields, market);
        return new Trade(
                field.name(),
                product,
                fields.optional("notional").map(Numbers::positive).orElse(1.0));
    }

    private static Swaption swaption(Fields fields, Market market) {
        int expiry = Times.date(fields.required("expiry"), market.tenor());
        int end = endAfter(expiry, "expiry", fields, market.tenor());
        return new Swaption(
                side(fields), expiry, end, Strikes.read(fields.required("strike"), market.swapRate(expiry, end)));
    }

    private static Side side(Fields fields) {
        return fields.optional("side").map(side -> side.choice(Side.class)).orElse(Side.PAYER);
    }

    private static int endAfter(int start, String startKey, Fields fields, Tenor tenor) {
        Field written = fields.required("end");
        int end = Times.date(written, tenor);
        if (end <= start) {
            throw written.refuseText(
                    "which is not after '" + startKey + "', " + Times.describe(tenor, start),
                    "Give the date of the last payment, counted from today.");
        }
        return end;
    }
}
