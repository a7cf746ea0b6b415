package fmm.input;

import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.market.Market;
import fmm.product.Bermudan;
import fmm.product.Bond;
import fmm.product.CapFloor;
import fmm.product.Product;
import fmm.product.Side;
import fmm.product.Swap;
import fmm.product.Swaption;
import fmm.product.Trade;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads one entry of {@code products}. */
final class TradeReader {
    private enum Type {
        SWAPTION,
        BERMUDAN,
        CAP,
        FLOOR,
        SWAP,
        BOND;

        Stream<String> keys() {
            Stream<String> own = switch (this) {
                case SWAPTION -> Stream.of("side", "expiry", "end", "strike");
                case BERMUDAN -> Stream.of("side", "exercise", "end", "strike");
                case CAP, FLOOR -> Stream.of("start", "end", "strike", "looking");
                case SWAP -> Stream.of("side", "start", "end", "strike");
                case BOND -> Stream.of("maturity");
            };
            return Stream.concat(Stream.of("type", "notional"), own);
        }
    }

    private final Fields fields;
    private final Market market;

    private TradeReader(Fields fields, Market market) {
        this.fields = fields;
        this.market = market;
    }

    static Trade read(Field field, Market market) {
        String[] anyKeys =
                Arrays.stream(Type.values()).flatMap(Type::keys).distinct().toArray(String[]::new);
        Type type = Fields.variant(field, "a product", "type", anyKeys).choice(Type.class);
        Fields fields = field.fields("a " + Field.spelling(type), type.keys().toArray(String[]::new));
        Product product = new TradeReader(fields, market).product(type);
        return new Trade(
                field.name(),
                product,
                fields.optional("notional").map(Numbers::positive).orElse(1.0));
    }

    private Product product(Type type) {
        return switch (type) {
            case SWAPTION -> {
                int expiry = date(fields.required("expiry"));
                int end = endAfter(expiry, "'expiry'");
                yield new Swaption(side(), expiry, end, strike(expiry, end));
            }
            case BERMUDAN -> {
                List<Integer> exercise = exerciseDates(fields.required("exercise"));
                int end = endAfter(exercise.get(exercise.size() - 1), "the last exercise date");
                yield new Bermudan(side(), exercise, end, strike(exercise.get(0), end));
            }
            case CAP, FLOOR, SWAP -> {
                int start = date(fields.required("start"));
                int end = endAfter(start, "'start'");
                yield type == Type.SWAP
                        ? new Swap(side(), start, end, strike(start, end))
                        : new CapFloor(
                                type == Type.CAP ? Side.PAYER : Side.RECEIVER,
                                start,
                                end,
                                strike(start, end),
                                looking());
            }
            case BOND -> bond(fields.required("maturity"));
        };
    }

    private Bond bond(Field maturity) {
        if (date(maturity) == 0) {
            throw maturity.refuseText("which is today", "Give a later tenor date.");
        }
        return new Bond(date(maturity));
    }

    private List<Integer> exerciseDates(Field field) {
        if (field.isMapping()) {
            Fields range = field.fields("a range of exercise dates", "from", "to");
            int from = date(range.required("from"));
            int to = date(range.required("to"));
            if (to < from) {
                throw range.required("to").refuseText("which is before 'from'", "Swap the two.");
            }
            return IntStream.rangeClosed(from, to).boxed().toList();
        }
        Set<Integer> dates = new TreeSet<>();
        for (Field item : field.oneOrMore()) {
            if (!dates.add(date(item))) {
                throw item.refuseText("which is in the list already", "Give each date once.");
            }
        }
        return List.copyOf(dates);
    }

    private int date(Field field) {
        return Times.date(field, market.tenor());
    }

    private Side side() {
        return fields.optional("side").map(side -> side.choice(Side.class)).orElse(Side.PAYER);
    }

    private CapFloor.Looking looking() {
        return fields.optional("looking")
                .map(word -> word.choice(CapFloor.Looking.class))
                .orElse(CapFloor.Looking.BACKWARD);
    }

    private double strike(int start, int end) {
        return Strikes.read(fields.required("strike"), market.swapRate(start, end));
    }

    private int endAfter(int start, String what) {
        Field written = fields.required("end");
        int end = date(written);
        if (end <= start) {
            throw written.refuseText(
                    "which is not after " + what + ", " + Times.describe(market.tenor(), start),
                    "Give the date of the last payment, counted from today.");
        }
        return end;
    }
}
