package fmm.input.caption;

import fmm.input.grammar.Currencies;
import fmm.input.grammar.DayCountNames;
import fmm.market.RateIndex;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Takes a text apart: first what is written with digits, and then phrase by phrase, the longest first. */
final class CaptionReader {
    private static final Pattern BRACKETS = Pattern.compile("\\(([^()]*)\\)|\\[([^\\[\\]]*)]");
    private static final Pattern ADDRESS = Pattern.compile("(?:https?://|www\\.)\\S+|(?<![\\w.-])[\\w.-]+@[\\w.-]+");
    private static final Pattern FIRM = Pattern.compile(
            "(?<!\\p{L})\\p{Lu}\\p{Ll}+ (?:Bank|Capital|Securities)(?: (?:plc|Ltd|Inc|AG|SA|LLC))?(?!\\p{L})");
    private static final Pattern TIME = Pattern.compile(
            "(?i)T?(?<!\\d)\\d\\d?(?::\\d\\d){1,2}(?:\\.\\d+)? ?(?:Z|[ap]m|[+-]\\d\\d:\\d\\d)?(?!\\p{L})|(?<!\\d)\\d\\d? ?[ap]m(?!\\p{L})");
    private static final Pattern DAYS_BACK =
            Pattern.compile("(?i)(?<!\\p{L})(?:[tdm]|cob|eod) ?[-\u2212\u2013] ?[1-9]\\d?(?![\\w.%/-])");
    private static final Pattern DAY_COUNT = Pattern.compile(
            "(?i)(?<![\\p{L}\\d])(?:act(?:ual)?|a|30e?)[/ ]?(?:36[05](?:\\.25| ?f(?:ixed)?)?|(?<=/)act(?:ual)?)(?: isda)?(?![\\p{L}\\d])");
    private static final Pattern ZEROS = Pattern.compile(
            "(?i)(?:(?:(?<!\\p{L})(?:in|x)|[*/\u00d7]) ?1|(?<![\\d,.]))(?<zeros>(?:[,.'\u2019 ]{0,2}000){1,3})['\u2019]?s?(?![\\d\\p{L}])");
    private static final Pattern FACTOR = Pattern.compile(
            "(?i)(?:(?<![\\p{L}\\d] ?)x|[*\u00d7]|(?<!\\p{L})per) ?(?:100+|1e-?\\d+|10\\^-?\\d+)(?![\\d\\p{L}])");
    /** Quoted caps are taken to be quarterly. */
    private static final Pattern OTHER_CAPLETS = Pattern.compile("(?i)(?<![\\w.])(?:1|6|12)M(?= (?:cap|floor))");

    private static final Pattern SHOCK =
            Pattern.compile("(?i)(?:\\+ ?|(?<=^|[\\s(]|atm)-)\\d+(?:\\.\\d+)? ?(?:bps?|%)");
    private static final Pattern NUMBER =
            Pattern.compile("(?i)\\d+(?:[.,]\\d+)*(?: ?(?:%|bps?)|st|nd|rd|th|[dwmyk]|yrs?|mo|mm|bn)?(?!\\p{L})|\\d+");
    private static final Pattern WORD =
            Pattern.compile("(?<!\\p{L})(?:US|AU?|CA?|NZ|HK|S|R)\\$|[\\p{L}\\p{M}]+|[%\\p{Sc}\u2030]");
    private static final Pattern POSSESSIVE = Pattern.compile("(?<=\\p{L})['\u2019]s(?!\\p{L})");
    private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu}{2})(?=\\p{Lu}\\p{Ll})");
    private static final Pattern SCALED_CURRENCY =
            Pattern.compile("(?i)(?<before>[kmt]|mm|mn|bn|mio)?(?<code>[a-z]{3})(?<after>[km]|mm|mn|bn|mio|mln)?");
    private static final Set<String> COLLATERAL = Set.of("discounting", "discounted", "collateral", "csa", "pai");

    private final Caption caption;
    private final Caption.Style style;

    CaptionReader(Caption caption, Caption.Style style) {
        this.caption = caption;
        this.style = style;
    }

    void read(String text) {
        String rest = POSSESSIVE.matcher(text).replaceAll("");
        if (style == Caption.Style.PROSE) {
            rest = take(FIRM, take(ADDRESS, rest, found -> {}), found -> {});
        }
        if (rest.chars().anyMatch(Character::isDigit)) {
            rest = figures(rest);
        }
        if (style == Caption.Style.PROSE) {
            rest = take(
                    BRACKETS,
                    rest,
                    found -> new CaptionReader(caption, Caption.Style.CELL).phrases(words(found.group())));
        }
        phrases(words(rest));
    }

    private static String take(Pattern pattern, String text, Consumer<Matcher> reader) {
        Matcher found = pattern.matcher(text);
        StringBuilder rest = new StringBuilder();
        while (found.find()) {
            reader.accept(found);
            found.appendReplacement(rest, " ");
        }
        return found.appendTail(rest).toString();
    }

    private String figures(String text) {
        String rest = take(
                Days.WRITTEN,
                text,
                found -> Days.of(found, text)
                        .ifPresentOrElse(
                                days -> caption.days.add(new Mention<>(days, found.group())),
                                () -> caption.unknown.add(found.group())));
        rest = take(TIME, rest, found -> {});
        rest = take(DAYS_BACK, rest, found -> add(Sense.ANOTHER_DAY, found.group()));
        rest = take(
                DAY_COUNT,
                rest,
                found -> DayCountNames.find(found.group())
                        .ifPresentOrElse(
                                dayCount -> caption.dayCounts.add(new Mention<>(dayCount, found.group())),
                                () -> caption.unknown.add(found.group())));
        rest = take(
                ZEROS,
                rest,
                found -> add(
                        List.of(Sense.THOUSANDS, Sense.MILLIONS, Sense.BILLIONS)
                                .get(found.group("zeros").replaceAll("\\D", "").length() / 3 - 1),
                        found.group().strip()));
        rest = take(OTHER_CAPLETS, rest, found -> caption.unknown.add(found.group()));
        rest = take(FACTOR, rest, found -> add(Sense.UNCLEAR_SCALE, found.group()));
        rest = take(SHOCK, rest, found -> add(Sense.SHOCKED, found.group()));
        return take(NUMBER, rest, found -> {
            if (style == Caption.Style.BRACKETS) {
                caption.unknown.add(found.group());
            }
        });
    }

    private static List<String> words(String text) {
        return WORD.matcher(text).results().map(MatchResult::group).toList();
    }

    private void phrases(List<String> words) {
        int at = 0;
        while (at < words.size()) {
            int length = Math.min(Vocabulary.LONGEST_PHRASE, words.size() - at);
            while (length > 0 && !phrase(words, at, at + length)) {
                length--;
            }
            if (length == 0) {
                compound(words.get(at));
            }
            at += Math.max(1, length);
        }
    }

    /** Returns whether these words are one that is known. */
    private boolean phrase(List<String> words, int from, int to) {
        String written = String.join(" ", words.subList(from, to));
        String phrase = written.toLowerCase(Locale.ROOT);
        boolean byCurrency = Stream.of(from - 1, to)
                .anyMatch(place -> place >= 0
                        && place < words.size()
                        && Currencies.called(words.get(place)).isPresent());
        Optional<Vocabulary.Entry> entry = Vocabulary.sense(phrase);
        Optional<RateIndex> index = Vocabulary.index(phrase);
        if (entry.isPresent()) {
            Sense sense = entry.get().sense();
            if (!entry.get().onlyAlone()
                    || style != Caption.Style.PROSE
                    || (byCurrency && sense.topic() == Topic.SCALE)) {
                add(written.equals("M") ? Sense.UNCLEAR_SCALE : sense, written);
            }
        } else if (index.isPresent()
                && to < words.size()
                && COLLATERAL.contains(words.get(to).toLowerCase(Locale.ROOT))) {
            caption.currencies.add(new Mention<>(index.get().currency(), written));
        } else if (index.isPresent()) {
            caption.indices.add(new Mention<>(index.get(), written));
        } else if (Vocabulary.isOtherRate(phrase)) {
            caption.otherRates.add(written);
        } else if (Currencies.called(phrase).isPresent()) {
            caption.currencies.add(new Mention<>(Currencies.called(phrase).orElseThrow(), written));
        } else if (Days.month(phrase).isPresent() && !written.equals("may")) {
            caption.months.add(new Mention<>(Days.month(phrase).orElseThrow(), written));
        } else {
            return Vocabulary.isIdle(phrase, style == Caption.Style.BRACKETS);
        }
        return true;
    }

    /** Such as kUSD or NpvCurrency. */
    private void compound(String word) {
        Matcher scaled = SCALED_CURRENCY.matcher(word);
        if (scaled.matches()
                && Currencies.called(scaled.group("code")).isPresent()
                && (scaled.group("before") == null) != (scaled.group("after") == null)) {
            String scale = Objects.requireNonNullElse(scaled.group("before"), scaled.group("after"))
                    .toLowerCase(Locale.ROOT);
            caption.currencies.add(
                    new Mention<>(Currencies.called(scaled.group("code")).orElseThrow(), word));
            // In front, M is the metric prefix. Behind, it is a thousand at some American desks.
            add(
                    "M".equals(scaled.group("after"))
                            ? Sense.UNCLEAR_SCALE
                            : Vocabulary.sense(scale)
                                    .map(Vocabulary.Entry::sense)
                                    .filter(sense -> sense.topic() == Topic.SCALE)
                                    .orElse(Sense.THOUSANDS),
                    word);
        } else if (HUMP.matcher(word).find()) {
            phrases(HUMP.splitAsStream(word).toList());
        } else {
            caption.unknown.add(word);
        }
    }

    private void add(Sense sense, String words) {
        caption.senses.add(new Mention<>(sense, words));
    }
}
