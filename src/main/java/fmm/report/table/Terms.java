package fmm.report.table;

import fmm.input.document.Field;
import fmm.numerics.Figures;
import fmm.product.Bermudan;
import fmm.product.Bond;
import fmm.product.CapFloor;
import fmm.product.Product;
import fmm.product.ProductType;
import fmm.product.Side;
import fmm.product.Swap;
import fmm.product.Swaption;
import fmm.trade.Contract;
import fmm.trade.Rights;
import fmm.trade.Trade;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A product's terms in words. */
public final class Terms implements Product.Visitor<String> {
    /** Conventions that the description says in its own words. */
    private static final Set<String> IN_WORDS = Set.of("side", "position", "start", "notional");

    private Terms() {}

    public static String of(Trade trade) {
        Contract contract = trade.contract();
        return contract == null ? trade.product().accept(new Terms()) : booked(trade, contract);
    }

    /** The conventions that a booked trade did not state. */
    public static String defaults(Trade trade) {
        return trade.contract() == null
                ? ""
                : conventions(trade.contract().conventions().stream().filter(term -> !term.stated()));
    }

    private static String booked(Trade trade, Contract contract) {
        if (contract.type() == ProductType.BOND) {
            return "bond maturing on " + contract.lastPayment();
        }
        List<LocalDate> decisions =
                contract.rights().dates().stream().map(Rights.Right::decision).toList();
        String rights = switch (contract.type()) {
            case SWAPTION -> ", expiring on " + decisions.get(0);
            case BERMUDAN ->
                ", exercisable on %s from %s to %s"
                        .formatted(
                                Figures.count(decisions.size(), "day"),
                                decisions.get(0),
                                decisions.get(decisions.size() - 1));
            default -> "";
        };
        String stated = conventions(
                contract.conventions().stream().filter(term -> term.stated() && !IN_WORDS.contains(term.key())));
        return (contract.soldShort() ? "short " : "")
                + (contract.type().isCapOrFloor() ? "" : side(trade.side()) + " ")
                + Field.spelling(contract.type()).replace("bermudan", "Bermudan")
                + " from %s to %s struck at %s"
                        .formatted(contract.start(), contract.end(), ModelTables.rate(trade.strike()))
                + rights
                + (stated.isEmpty() ? "" : ", with " + stated);
    }

    private static String conventions(Stream<Contract.Term> terms) {
        return terms.map(term -> term.key() + " " + term.value()).collect(Collectors.joining(", "));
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
        return " from T%s to T%s struck at %s".formatted(start, end, ModelTables.rate(strike));
    }
}
