package fmm.input.model;

import fmm.input.context.ReadContext;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.grammar.Numbers;
import fmm.input.table.TableFile;
import fmm.input.table.Unit;
import fmm.input.table.quote.QuoteCells;
import fmm.input.table.quote.QuoteFile;
import fmm.input.table.quote.QuoteRequest;
import fmm.market.Schedule;
import fmm.quote.Convention;
import fmm.quote.MarketQuotes;
import fmm.quote.QuoteSet;
import fmm.quote.Strike;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads {@code quotes}: one file, or a list of them. */
public final class QuotesReader {
    private enum Holds {
        NORMAL_VOLATILITIES,
        BLACK_VOLATILITIES
    }

    /** The last is for Black volatilities only. */
    private static final String[] KEYS = {
        "file",
        "sheet",
        "holds",
        "unit",
        "strike-unit",
        "offset",
        "smile",
        "strikes",
        "instrument",
        "tag",
        "extrapolate",
        "decimal",
        "date-order",
        "ignore",
        "shift"
    };

    private static final double LARGEST_BARE_OFFSET = 0.15;

    private QuotesReader() {}

    /** With all their smiles. */
    public static MarketQuotes read(Field field, @Nullable Schedule schedule, ReadContext context) {
        return read(field, QuoteRequest.Purpose.EVERYTHING, Strike.ATM, schedule, context);
    }

    /** @param strike that caps and caplets without one are for */
    static MarketQuotes read(
            Field field,
            QuoteRequest.Purpose purpose,
            Strike strike,
            @Nullable Schedule schedule,
            ReadContext context) {
        QuoteCells cells = new QuoteCells();
        Set<Convention> conventions = new LinkedHashSet<>();
        Set<String> files = new LinkedHashSet<>();
        List<Boolean> extrapolates = Field.readAll(field.oneOrMore(), entry -> {
            boolean normal =
                    Fields.variant(entry, "the quotes", "holds", KEYS).choice(Holds.class) == Holds.NORMAL_VOLATILITIES;
            Fields source = normal
                    ? entry.fields("normal volatilities", Arrays.copyOf(KEYS, KEYS.length - 1))
                    : entry.fields("Black volatilities", KEYS);
            Convention convention = new Convention(
                    normal, source.optional("shift", Numbers::rate).orElse(0.0));
            if (conventions.add(convention) && conventions.size() > 1) {
                throw entry.refuse(
                        "has files that differ in 'holds' or 'shift'",
                        "Give all the quotes of one model in one convention.");
            }
            QuoteRequest request = new QuoteRequest(
                    convention,
                    purpose,
                    ReadContext.unit(source),
                    source.optional("strike-unit", word -> word.choice(Unit.class))
                            .orElse(null),
                    source.optional("offset").map(QuotesReader::offset).orElse(strike),
                    source.optional("smile", word -> word.choice(QuoteRequest.Smile.class))
                            .orElse(null),
                    source.optional("strikes", word -> word.choice(QuoteRequest.Strikes.class))
                            .orElse(null),
                    source.optional("instrument", word -> word.choice(QuoteRequest.Options.class))
                            .orElse(null),
                    source.optional("tag", Field::text).orElse(null),
                    schedule);
            boolean flat = source.optional("extrapolate", word -> word.word(List.of("flat")))
                    .isPresent();
            TableFile file = context.table(source);
            QuoteFile.read(file, request, cells);
            files.add(file.fileName());
            return flat;
        });
        return new MarketQuotes(new QuoteSet(
                String.join(", ", files), conventions.iterator().next(), cells.quotes(), extrapolates.contains(true)));
    }

    private static Strike offset(Field field) {
        double offset = Numbers.withPlausibleSize(field, LARGEST_BARE_OFFSET);
        return offset == 0 ? Strike.ATM : Strike.offset(offset);
    }
}
