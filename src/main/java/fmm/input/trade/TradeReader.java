package fmm.input.trade;

import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.grammar.Amount;
import fmm.input.grammar.Numbers;
import fmm.input.grammar.Strikes;
import fmm.input.grammar.Times;
import fmm.market.Market;
import fmm.product.Bermudan;
import fmm.product.Bond;
import fmm.product.CapFloor;
import fmm.product.Product;
import fmm.product.ProductType;
import fmm.product.Side;
import fmm.product.Swap;
import fmm.product.Swaption;
import fmm.trade.Trade;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads one entry of {@code products} on a shared tenor. */
public final class TradeReader {
    private static final String[] ANY_KEYS = Arrays.stream(ProductType.values())
            .flatMap(TradeReader::keys)
            .distinct()
            .toArray(String[]::new);

    private final Fields fields;
    private final Market market;
    private final Times times;

    private TradeReader(Fields fields, Market market, Times times) {
        this.fields = fields;
        this.market = market;
        this.times = times;
    }

    public static Trade read(Field field, Market market, Times times) {
        ProductType type = Fields.variant(field, "a product", "type", ANY_KEYS).choice(ProductType.class);
        Fields fields = field.fields("a " + Field.spelling(type), keys(type).toArray(String[]::new));
        double notional = fields.optional(
                        "notional",
                        given -> Numbers.positive(
                                Amount.plain(given, market.tenor().schedule())))
                .orElse(1.0);
        TradeReader reader = new TradeReader(fields, market, times);
        return new Trade(
                field.name(),
                type == ProductType.BOND ? reader.bond(fields.required("maturity")) : reader.onSwap(type),
                notional);
    }

    private Product onSwap(ProductType type) {
        Side side = fields.optional("side", word -> word.choice(Side.class)).orElse(Side.PAYER);
        CapFloor.Looking looking = fields.optional("looking", word -> word.choice(CapFloor.Looking.class))
                .orElse(CapFloor.Looking.BACKWARD);
        String key = switch (type) {
            case SWAPTION -> "expiry";
            case BERMUDAN -> "exercise";
            default -> "start";
        };
        Supplier<List<Integer>> dates = fields.required(
                key, given -> type == ProductType.BERMUDAN ? exerciseDates(given) : List.of(times.date(given)));
        Supplier<Integer> lastPayment = fields.required("end", times::date);
        Supplier<DoubleUnaryOperator> fromSwapRate = fields.required("strike", Strikes::parse);
        int start = dates.get().get(0);
        int latest = Collections.max(dates.get());
        int end = lastPayment.get();
        if (end <= latest) {
            throw fields.required("end")
                    .refuseText(
                            "which is not after "
                                    + (type == ProductType.BERMUDAN ? "the last exercise date" : "'" + key + "'") + ", "
                                    + times.describe(latest),
                            "Give the date of the last payment, counted from today.");
        }
        double strike = fromSwapRate.get().applyAsDouble(market.swapRate(start, end));
        return switch (type) {
            case SWAPTION -> new Swaption(side, start, end, strike);
            case BERMUDAN -> new Bermudan(side, dates.get(), end, strike);
            case SWAP -> new Swap(side, start, end, strike);
            default -> new CapFloor(type == ProductType.CAP ? Side.PAYER : Side.RECEIVER, start, end, strike, looking);
        };
    }

    private Bond bond(Field maturity) {
        if (times.date(maturity) == 0) {
            throw maturity.refuseText("which is today", "Give a later tenor date.");
        }
        return new Bond(times.date(maturity));
    }

    private List<Integer> exerciseDates(Field field) {
        if (field.isMapping()) {
            Fields range = field.fields("a range of exercise dates", "from", "to");
            Supplier<Integer> from = range.required("from", times::date);
            int to = range.required("to", times::date).get();
            if (to < from.get()) {
                throw range.required("to").refuseText("which is before 'from'", "Swap the two.");
            }
            return IntStream.rangeClosed(from.get(), to).boxed().toList();
        }
        if (field.isList()) {
            field.numbers(0, false);
        }
        Set<Integer> dates = new TreeSet<>();
        Field.readAll(field.oneOrMore(), item -> {
            if (!dates.add(times.date(item))) {
                throw item.refuseText("which is in the list already", "Give each date once.");
            }
            return item;
        });
        return List.copyOf(dates);
    }

    static Stream<String> keys(ProductType type) {
        Stream<String> own = switch (type) {
            case SWAPTION -> Stream.of("side", "expiry", "end", "strike");
            case BERMUDAN -> Stream.of("side", "exercise", "end", "strike");
            case CAP, FLOOR -> Stream.of("start", "end", "strike", "looking");
            case SWAP -> Stream.of("side", "start", "end", "strike");
            case BOND -> Stream.of("maturity");
        };
        return Stream.concat(Stream.of("type", "notional"), own);
    }
}
