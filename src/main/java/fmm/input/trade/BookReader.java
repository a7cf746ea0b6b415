package fmm.input.trade;

import fmm.input.context.ReadContext;
import fmm.input.document.Field;
import fmm.scenario.Position;
import fmm.scenario.Problem;
import fmm.scenario.Problems;
import fmm.scenario.TradeOrigins;
import fmm.trade.BookingRefusal;
import fmm.trade.Environment;
import fmm.trade.Trade;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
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
        // A step may have taken a row from a list before the market showed it to be of another currency or day.
        Set<Position> refusedRows =
                context.refusedTrades().list().stream().map(Problem::position).collect(Collectors.toSet());
        List<Trade> trades = new ArrayList<>();
        Map<String, Position> positions = new HashMap<>();
        Set<String> refused = new HashSet<>();
        for (Field entry : entries) {
            Problems own = new Problems();
            Optional<Trade> trade =
                    own.attempt(() -> read(new Field(entry.name(), entry.node(), own), own, environment, context));
            own.list().forEach(problem -> context.refusedTrades().add(naming(entry, problem)));
            if (own.isEmpty() && !refusedRows.contains(entry.position())) {
                trades.add(trade.orElseThrow());
                positions.put(entry.name(), entry.position());
            } else {
                refused.add(entry.name());
            }
        }
        BookNotes.of(trades, environment).forEach(context::note);
        return new Book(
                List.copyOf(trades),
                new TradeOrigins(positions, context.refusedTrades().list()),
                refused);
    }

    private static Trade read(Field field, Problems problems, Environment.OwnTenors environment, ReadContext context) {
        try {
            return BookedTradeReader.read(field, problems, environment, context.dateOrder());
        } catch (BookingRefusal refusal) {
            throw field.refuse(refusal.reason(), refusal.remedy());
        }
    }

    private static Problem naming(Field trade, Problem problem) {
        String name = "'" + trade.name() + "'";
        return problem.cause().startsWith(name + " ")
                ? problem
                : new Problem(problem.position(), "in " + name + ", " + problem.cause(), problem.remedy());
    }
}
