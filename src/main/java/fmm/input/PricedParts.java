package fmm.input;

import fmm.input.context.ReadContext;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.grammar.Times;
import fmm.input.model.ModelReader;
import fmm.input.model.TemplateReader;
import fmm.input.trade.BookReader;
import fmm.input.trade.TradeReader;
import fmm.market.DatedMarket;
import fmm.market.Market;
import fmm.market.Schedule;
import fmm.model.Dynamics;
import fmm.model.ModelTemplate;
import fmm.model.Volatility;
import fmm.scenario.Environment;
import fmm.scenario.Position;
import fmm.scenario.Problems;
import fmm.scenario.TradeOrigins;
import fmm.trade.Trade;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A scenario's model and trades, on either kind of market.
 *
 * @param modelIsReal false if the model was refused, and another stands in for it
 * @param refused the names of the trades that could not be read
 */
record PricedParts(
        Environment environment, boolean modelIsReal, List<Trade> trades, TradeOrigins origins, Set<String> refused) {
    private static final int MOST_PRODUCTS = 100_000;

    private static final ModelTemplate STAND_IN = new ModelTemplate(
            Dynamics.Kind.NORMAL,
            0,
            new Volatility.Constant(List.of(1e-3)),
            1,
            1,
            ModelTemplate.CorrelationForm.PERFECT,
            null);

    /** @param problems where the fields report to */
    static PricedParts onTenor(Fields fields, Market market, ReadContext context, Problems problems) {
        Optional<Environment.SharedTenor> model = problems.attempt(
                () -> ModelReader.read(context.section(fields.required("model")), market, context, problems::isEmpty));
        Schedule schedule = market.tenor().schedule();
        problems.check(() -> context.lists().confirmEarlyLists(schedule, false));
        Times times = new Times(market.tenor(), context.dateOrder());
        Set<String> refused = new HashSet<>();
        Map<String, Position> positions = new HashMap<>();
        List<Trade> trades = problems.attempt(() -> NamedSection.readEach(
                        context.lists().products(fields.required("products"), schedule, false),
                        MOST_PRODUCTS,
                        trade -> {
                            positions.put(trade.name(), trade.position());
                            return TradeReader.read(trade, market, times);
                        },
                        refused))
                .orElse(List.of());
        return new PricedParts(
                model.orElseGet(() -> new Environment.SharedTenor(STAND_IN.on(market))),
                model.isPresent(),
                trades,
                new TradeOrigins(positions, List.of(), context.lists().labels()),
                refused);
    }

    static PricedParts booked(Fields fields, DatedMarket market, ReadContext context, Problems problems) {
        Optional<Environment.OwnTenors> model =
                problems.attempt(() -> TemplateReader.read(context.section(fields.required("model")), market, context));
        Environment.OwnTenors environment = model.orElseGet(() -> new Environment.OwnTenors(market, STAND_IN, null));
        problems.check(() -> context.lists().confirmEarlyLists(market.today(), true));
        List<Field> entries = problems.attempt(() -> NamedSection.entries(
                        context.lists().products(fields.required("products"), market.today(), true), MOST_PRODUCTS))
                .orElse(List.of());
        BookReader.Book book = BookReader.read(entries, environment, context);
        if (book.trades().isEmpty()) {
            book.origins().refusals().forEach(problems::add);
        }
        return new PricedParts(environment, model.isPresent(), book.trades(), book.origins(), book.refused());
    }
}
