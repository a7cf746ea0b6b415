package fmm.input.caption;

import fmm.market.RateIndex;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Looks up words and phrases, in lower case and with single spaces. */
final class Vocabulary {
    static final int LONGEST_PHRASE = 4;

    /** @param onlyAlone whether it is idle in running text */
    record Entry(Sense sense, boolean onlyAlone) {}

    private static final Map<String, Entry> SENSES = senses();
    private static final Set<String> IDLE = Set.copyOf(IdleWords.ANYWHERE);
    private static final Set<String> IDLE_IN_PASSING = Set.copyOf(IdleWords.IN_PASSING);

    /** Their words would say something else one by one. */
    private static final Set<String> IDLE_PHRASES = Set.of(
            "forward looking",
            "forward starting",
            "forward start",
            "mark to market",
            "close of business",
            "end of day",
            "month end",
            "end of month",
            "made up",
            "non linear",
            "yyyy mm dd",
            "yyyymmdd",
            "dd mmm yyyy",
            "dd mmm yy",
            "y n",
            "at the money",
            "fixed rate",
            "fixed float",
            "fixed floating");

    private static final Map<String, RateIndex> INDICES = Map.ofEntries(
            Map.entry("secured overnight financing rate", RateIndex.SOFR),
            Map.entry("euro short term rate", RateIndex.ESTR),
            Map.entry("\u20ac str", RateIndex.ESTR),
            Map.entry("sterling overnight index average", RateIndex.SONIA),
            Map.entry("swiss average rate overnight", RateIndex.SARON),
            Map.entry("fed funds", RateIndex.FEDFUNDS),
            Map.entry("fed fund", RateIndex.FEDFUNDS),
            Map.entry("federal funds", RateIndex.FEDFUNDS),
            Map.entry("ff", RateIndex.FEDFUNDS));

    private static final Map<String, RateIndex> INDEX_NAMES = Stream.of(RateIndex.values())
            .flatMap(index -> index.names().stream().map(name -> Map.entry(name.toLowerCase(Locale.ROOT), index)))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    private static final Set<String> OTHER_RATES = Set.of(
            "libor",
            "euribor",
            "tibor",
            "bsby",
            "ameribor",
            "cdor",
            "corra",
            "bbsw",
            "aonia",
            "stibor",
            "nibor",
            "cibor",
            "wibor",
            "hibor",
            "sora",
            "obfr",
            "tgcr",
            "bgcr",
            "sofrai",
            "ronia",
            "term sofr",
            "term sonia",
            "term estr",
            "sofr average",
            "sofr averages",
            "average sofr",
            "gilt",
            "gilts",
            "bund",
            "bunds",
            "ust",
            "government",
            "treasury curve",
            "treasury yield",
            "treasury yields",
            "treasuries");

    private Vocabulary() {}

    private static Map<String, Entry> senses() {
        Map<String, Entry> senses = new HashMap<>();
        for (Sense sense : Sense.values()) {
            sense.phrases()
                    .forEach(phrase -> senses.put(phrase.replace("?", ""), new Entry(sense, phrase.startsWith("?"))));
        }
        return senses;
    }

    static Optional<Entry> sense(String phrase) {
        return Optional.ofNullable(SENSES.get(phrase));
    }

    static Optional<RateIndex> index(String phrase) {
        return Optional.ofNullable(INDICES.get(phrase)).or(() -> Optional.ofNullable(INDEX_NAMES.get(phrase)));
    }

    static boolean isOtherRate(String phrase) {
        return OTHER_RATES.contains(phrase);
    }

    /** @param alone whether it stands in brackets */
    static boolean isIdle(String phrase, boolean alone) {
        return IDLE.contains(phrase) || IDLE_PHRASES.contains(phrase) || (!alone && IDLE_IN_PASSING.contains(phrase));
    }
}
