package fmm.input.table.trade;

import fmm.input.caption.Caption;
import fmm.input.caption.Objection;
import fmm.input.caption.Premises;
import fmm.input.caption.Sense;
import fmm.input.caption.Topic;
import fmm.input.document.Node;
import fmm.input.table.Headings;
import fmm.input.table.Row;
import fmm.input.table.SpareColumns;
import fmm.input.table.Table;
import fmm.market.Schedule;
import fmm.numerics.Figures;
import fmm.scenario.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks through what a list says of each trade in free text, for a feature that its columns do not give. */
final class Descriptions {
    /** @param explained whether a trade's terms have it */
    private record Feature(Pattern words, Predicate<Terms> explained) {
        Feature(String words, Predicate<Terms> explained) {
            this(Pattern.compile("(?<!\\p{L})(?:" + words + ")(?!\\p{L})", Pattern.CASE_INSENSITIVE), explained);
        }
    }

    private record Terms(Node.Mapping all) {
        boolean has(String key) {
            return all.find(key).isPresent();
        }

        boolean is(String key, String value) {
            return all.find(key)
                    .filter(node -> node.toText().equalsIgnoreCase(value))
                    .isPresent();
        }
    }

    private static final List<Feature> FEATURES = List.of(
            new Feature("bermudans?|american", terms -> terms.is("type", "bermudan")),
            new Feature("swaptions?", terms -> terms.is("type", "swaption") || terms.is("type", "bermudan")),
            new Feature("amorti[sz]\\w+|amort|accret\\w+|roller.?coaster", terms -> terms.has("notionals")),
            new Feature("capped|cap at", terms -> terms.is("type", "cap")),
            new Feature("floored|floor at|(?:zero|0%) floor", terms -> terms.is("type", "floor")),
            new Feature(
                    "partial(?:ly)? (?:terminat|unw)\\w+|mutual (?:put|break)|(?:upfront|fee|premium) [^;,]{0,20}(?:due|payable)",
                    terms -> false),
            new Feature("(?:spread|margin)(?: of)? [-+]?\\d[\\d.]* ?(?:bps?|%)", terms -> terms.has("spread")),
            new Feature("lookback", terms -> terms.has("lookback")),
            new Feature("lock.?out|rate cut.?off", terms -> terms.has("lockout")),
            new Feature("obs(?:ervation)? shift", terms -> terms.has("observation-shift")),
            new Feature(
                    "zero.coupon",
                    terms -> terms.is("type", "bond")
                            || terms.is("frequency", "term")
                            || terms.is("fixed-frequency", "term")),
            new Feature(
                    "step.?(?:up|down)|stepped|collar(?:ed)?|straddle|strangle|corridor|cash.settle\\w*|par.yield|averag(?:ed|ing)|arithmetic|up.?front|deferred premium|forward premium|breaks? (?:at|in|on|every)",
                    terms -> false));

    /** From here to the end of its clause, a text is about what the trade is not, or about another trade. */
    private static final Pattern ABOUT_ANOTHER = Pattern.compile(
            "(?i)(?<!\\p{L})(no|not|non|without|hedg\\w+|offsets?|replaces?|against|ex|formerly)(?!\\p{L})[^;,.]*");

    private static final Pattern DESCRIBES =
            Pattern.compile("(product|trade|deal|instrument)?name|product|trade|strategy");

    private final Table table;
    private final Premises premises;
    private final List<Integer> columns;
    private final Map<String, List<String>> namesByWords = new LinkedHashMap<>();
    private final Map<String, Position> firstPlaces = new HashMap<>();

    /** @param unread the columns that give no term */
    Descriptions(Table table, @Nullable Schedule market, List<Integer> unread) {
        this.table = table;
        premises =
                Premises.on(market).taking(Sense.PLAIN).only(Topic.STRUCTURE, Topic.STATE, Topic.CURRENCY, Topic.INDEX);
        columns = unread.stream()
                .filter(column -> {
                    String name = Headings.name(table.heading(column));
                    return (name.isEmpty()
                                    || SpareColumns.isFreeText(name)
                                    || DESCRIBES.matcher(name).matches())
                            && !table.file().ignores(table.heading(column));
                })
                .toList();
    }

    void read(Row row, String name, Node.Mapping all) {
        Terms terms = new Terms(all);
        for (int column : columns) {
            if (row.cell(column).isEmpty()) {
                continue;
            }
            String text = ABOUT_ANOTHER.matcher(row.cell(column)).replaceAll("");
            Premises held = terms.has("side")
                    ? premises.taking(terms.is("side", "payer") ? Sense.PAYER : Sense.RECEIVER)
                    : premises;
            Stream.concat(
                            held.objections(table.file().caption(text, Caption.Style.PROSE)).stream()
                                    .map(Objection::words),
                            FEATURES.stream()
                                    .filter(feature -> !feature.explained().test(terms))
                                    .flatMap(feature -> feature.words()
                                            .matcher(text)
                                            .results()
                                            .limit(1))
                                    .map(MatchResult::group))
                    .filter(words -> !table.file().ignores(words))
                    .map(words -> "'%s' says '%s'"
                            .formatted(table.text(table.header(), column).name(), words.toLowerCase(Locale.ROOT)))
                    .forEach(said -> {
                        namesByWords
                                .computeIfAbsent(said, absent -> new ArrayList<>())
                                .add(name);
                        firstPlaces.putIfAbsent(said, row.position());
                    });
        }
    }

    /** Once the rows are read. */
    void warn() {
        namesByWords.forEach(
                (said, names) -> table.file()
                        .log()
                        .warn(
                                Objects.requireNonNull(firstPlaces.get(said)),
                                said + ", but the terms that are priced do not, in " + Figures.some(names),
                                "Complete the terms or take the trade out; if they are right, list the column or the word under 'ignore' beside 'file'."));
    }
}
