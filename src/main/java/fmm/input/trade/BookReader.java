package fmm.input.trade;

import fmm.input.context.ReadContext;
import fmm.input.document.Field;
import fmm.input.document.RefusedTrades;
import fmm.input.document.TradeRemarks;
import fmm.input.termsheet.TermSheetBooking;
import fmm.scenario.Environment;
import fmm.scenario.Position;
import fmm.scenario.Problem;
import fmm.scenario.Problems;
import fmm.scenario.TradeOrigins;
import fmm.trade.BookingRefusal;
import fmm.trade.Contract;
import fmm.trade.Trade;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads a book of booked trades. One that is refused is named and left out, and does not keep the others from being priced. */
public final class BookReader {

    /** @param refused the names of those that were left out */
    public record Book(List<Trade> trades, TradeOrigins origins, Set<String> refused) {}

    private BookReader() {}

    public static Book read(List<Field> entries, Environment.OwnTenors environment, ReadContext context) {
        RefusedTrades refused = context.lists().refusedTrades();
        // A step may have taken a row from a list before the market showed it to be of another currency or day.
        Set<Position> refusedRows =
                refused.problems().stream().map(Problem::position).collect(Collectors.toSet());
        List<Trade> trades = new ArrayList<>();
        Map<String, Position> positions = new HashMap<>();
        Map<Contract.Term, Contract.Term> seen = new HashMap<>();
        TradeRemarks remarks = new TradeRemarks();
        for (Field entry : entries) {
            TradeRemarks ownRemarks = new TradeRemarks();
            Problems own = new Problems();
            Optional<Trade> trade = own.attempt(() ->
                    read(new Field(entry.name(), entry.node(), own), own, environment, context, seen, ownRemarks));
            refused.add(
                    entry.name(),
                    own.list().stream()
                            .map(problem -> problem.about(entry.name()))
                            .toList());
            if (own.list().isEmpty() && !refusedRows.contains(entry.position())) {
                trades.add(trade.orElseThrow());
                positions.put(entry.name(), entry.position());
                remarks.addAll(ownRemarks);
            }
        }
        remarks.writeTo(context.log());
        BookNotes.of(trades, environment).forEach(context::note);
        Set<String> leftOut = refused.names().stream()
                .filter(name -> !positions.containsKey(name))
                .collect(Collectors.toSet());
        return new Book(
                List.copyOf(trades),
                new TradeOrigins(positions, refused.problems(), context.lists().labels()),
                leftOut);
    }

    private static Trade read(
            Field field,
            Problems problems,
            Environment.OwnTenors environment,
            ReadContext context,
            Map<Contract.Term, Contract.Term> seen,
            TradeRemarks remarks) {
        try {
            return context.lists()
                    .termSheet(field.node())
                    .map(sheet -> TermSheetBooking.trade(
                            field.name(), sheet, environment.market(), environment.template(), remarks))
                    .orElseGet(() ->
                            BookedTradeReader.read(field, problems, environment, context.dateOrder(), seen, remarks));
        } catch (BookingRefusal refusal) {
            throw field.refuse(refusal.reason(), refusal.remedy());
        }
    }
}
