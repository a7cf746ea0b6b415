package fmm.input.fpml;

import com.opengamma.strata.basics.date.AdjustableDate;
import fmm.input.termsheet.Clauses;
import fmm.input.termsheet.FreeText;
import fmm.input.termsheet.Harmless;
import fmm.input.termsheet.Leftovers;
import fmm.input.termsheet.TermSheet;
import fmm.input.termsheet.Values;
import fmm.input.xml.XmlElement;
import fmm.numerics.Figures;
import fmm.product.Side;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads one {@code trade}, from the side of one of its parties. */
public final class FpmlTrade {
    private final FpmlDocument document;
    private final FpmlDates dates;
    private final XmlElement party;
    private final Clauses clauses = new Clauses();

    private FpmlTrade(FpmlDocument document, XmlElement party) {
        this.document = document;
        this.party = party;
        dates = new FpmlDates(document);
    }

    public static TermSheet read(XmlElement trade, XmlElement party, FpmlDocument document) {
        FpmlTrade reader = new FpmlTrade(document, party);
        TermSheet sheet = trade.optional("swap")
                .map(swap -> reader.swap(swap, party))
                .or(() -> trade.optional("swaption").map(reader::swaption))
                .or(() -> trade.optional("capFloor").map(reader::capFloor))
                .orElseThrow(() -> trade.children().stream()
                        .filter(child -> !child.name().equals("tradeHeader"))
                        .findFirst()
                        .orElse(trade)
                        .refuse("is not a swap, a swaption or a capFloor", "Value the trade apart."));
        reader.payments(trade, "otherPartyPayment");
        reader.adjustedDates(trade);
        FreeText.checkComments(trade.descendants(), reader.clauses::warn);
        Leftovers.check(trade, Harmless.FPML, reader.clauses::warn);
        reader.clauses.note("Seen from the side of " + FpmlDocument.names(party).get(0));
        return sheet;
    }

    /** Whether it is the first of two parties, and not the second. */
    private static boolean isFirst(XmlElement one, XmlElement first, XmlElement second, XmlElement product) {
        if (first.equals(second) || !(one.equals(first) || one.equals(second))) {
            throw product.refuse(
                    "is not between " + FpmlDocument.names(one).get(0) + " and one other party",
                    "Check its parties, and name your side with 'party' beside 'file'.");
        }
        return one.equals(first);
    }

    /** @param holder whose side of it is wanted */
    private TermSheet swap(XmlElement swap, XmlElement holder) {
        List<FpmlStream> streams = swap.all("swapStream").stream()
                .map(stream -> new FpmlStream(stream, document))
                .toList();
        List<FpmlStream> floats = streams.stream()
                .filter(stream -> stream.floatingTerms().isPresent())
                .toList();
        if (streams.size() != 2 || floats.size() != 1) {
            throw swap.refuse("is not one fixed leg against one floating leg", "Value the trade apart.");
        }
        FpmlStream floating = floats.get(0);
        FpmlStream fixed = streams.get(1 - streams.indexOf(floating));
        if (!fixed.party("payer").equals(floating.party("receiver"))
                || !fixed.party("receiver").equals(floating.party("payer"))) {
            throw swap.refuse("has legs that do not run in opposite directions", "Correct their parties.");
        }
        TermSheet.Rate rate = floating.rate();
        besideTheLegs(swap, rate);
        return TermSheet.swap(
                isFirst(holder, fixed.party("payer"), fixed.party("receiver"), swap),
                fixed.fixedRate(),
                floating.leg(),
                fixed.leg(),
                rate,
                clauses);
    }

    private TermSheet capFloor(XmlElement product) {
        FpmlStream stream = new FpmlStream(product.required("capFloorStream"), document);
        TermSheet.Rate rate = stream.rate();
        XmlElement terms = stream.floatingTerms().orElseThrow();
        List<XmlElement> strikes = Stream.of("capRateSchedule", "floorRateSchedule")
                .flatMap(name -> terms.all(name).stream())
                .toList();
        if (strikes.size() != 1) {
            throw terms.refuse(
                    "has " + Figures.count(strikes.size(), "strike schedule"),
                    "Give one; a collar is booked as two trades.");
        }
        // FpML strikes the rate before its spread, which so changes nothing only if it is zero.
        if (rate.terms().spread() != 0) {
            throw Values.notPriced(terms.required("spreadSchedule"), "spreads beside a cap or a floor");
        }
        XmlElement strike = strikes.get(0);
        Map<String, Boolean> isReceiver = Map.of("Receiver", true, "Payer", false);
        boolean receiverBuys = strike.optional("buyer")
                .map(word -> Values.word(word, isReceiver))
                .orElse(true);
        strike.optional("seller")
                .filter(word -> Values.word(word, isReceiver) == receiverBuys)
                .ifPresent(word -> {
                    throw word.refuseText("which is the buyer too", "Correct one of the two.");
                });
        besideTheLegs(product, rate);
        payments(product, "premium");
        return TermSheet.option(
                strike.name().startsWith("cap"),
                isFirst(party, stream.party("receiver"), stream.party("payer"), product) != receiverBuys,
                FpmlStream.constant(strike, Values::rate),
                stream.leg(),
                rate,
                clauses);
    }

    private TermSheet swaption(XmlElement option) {
        XmlElement buyer = document.target(option.required("buyerPartyReference"));
        XmlElement seller = document.target(option.required("sellerPartyReference"));
        TermSheet swap = swap(option.required("swap"), buyer);
        payments(option, "premium");
        option.optional("swaptionStraddle").filter(FpmlStream::flag).ifPresent(flag -> {
            throw Values.notPriced(flag, "straddles");
        });
        option.optional("optionType").ifPresent(type -> {
            if (Values.word(type, Map.of("Payer", Side.PAYER, "Receiver", Side.RECEIVER)) != swap.side()) {
                throw type.refuseText("but the buyer's side of the swap is the other", "Correct one of the two.");
            }
        });
        new FpmlSettlement(swap.rate().index(), clauses, dates).ofSwaption(option);
        Optional<XmlElement> bermudan = option.optional("bermudaExercise");
        return swap.swaption(
                bermudan.isPresent(),
                !isFirst(party, buyer, seller, option),
                FpmlExercise.read(bermudan.orElseGet(() -> option.required("europeanExercise")), dates));
    }

    private void besideTheLegs(XmlElement product, TermSheet.Rate rate) {
        if (product.descendants().anyMatch(element -> element.name().equals("lockout"))) {
            clauses.note(
                    "A 'lockout' of n days gives the last n days the rate of the day before them, as ISDA's Common Domain Model does;"
                            + " a system that counts that day among the n holds one fewer");
        }
        payments(product, "additionalPayment");
        product.optional("earlyTerminationProvision")
                .ifPresent(new FpmlSettlement(rate.index(), clauses, dates)::ofEarlyTermination);
    }

    /** Of the dates that were read, those that are given in both forms. */
    private void adjustedDates(XmlElement trade) {
        trade.descendants()
                .filter(date -> date.children().stream()
                        .anyMatch(child -> child.isRead() && child.name().equals("unadjustedDate")))
                .forEach(date -> {
                    List<XmlElement> stated = date.all("adjustedDate");
                    List<AdjustableDate> rules = dates.dates(date);
                    if (!stated.isEmpty() && stated.size() != rules.size()) {
                        throw date.refuse("has not one 'adjustedDate' for each 'unadjustedDate'", "Correct them.");
                    }
                    for (int k = 0; k < stated.size(); k++) {
                        clauses.addAdjustedDate(stated.get(k), rules.get(k));
                    }
                });
    }

    private void payments(XmlElement parent, String name) {
        for (XmlElement payment : parent.all(name)) {
            boolean isNothing = payment.optional("paymentAmount")
                    .flatMap(money -> money.optional("amount"))
                    .filter(amount -> amount.number() == 0)
                    .isPresent();
            Optional<AdjustableDate> stated =
                    payment.optional("adjustedPaymentDate").map(day -> AdjustableDate.of(Values.date(day.field())));
            if (!isNothing) {
                clauses.addPayment(payment, stated.orElseGet(() -> {
                    XmlElement date = payment.required("paymentDate");
                    return dates.date(date.optional("adjustableDate").orElse(date));
                }));
            }
        }
    }
}
