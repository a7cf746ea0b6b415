package fmm.input.termsheet;

import fmm.input.xml.XmlElement;
import fmm.scenario.Problem;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds what a label or a comment gives away: a term that is not priced, or that the trade has ended. */
public final class FreeText {
    private static final String UNLESS_DENIED = "(?<!\\bnon |\\bnot |\\bno )\\b";
    private static final String TERMS = "cancell?able|callable|putt?able|extend[ai]ble|knock ?(in|out)|barrier|digital"
            + "|range accrual|cms|inflation|cross currency|xccy|quanto|exotic|collar(ed)?|capped|floored|straddle|strangle"
            + "|step ?up|averaged|arithmetic|geared|leveraged|(break|exercise|termination|unwind) fees?"
            + "|embedded (cap|floor|option)|zero floor|discount(ing)? curve|security spread|non standard terms";
    private static final String ENDINGS = "terminated|cancell?ed|unwound|exercised|novated|voided|deleted|withdrawn";

    private static final Pattern TERM = Pattern.compile(UNLESS_DENIED + "(" + TERMS + ")\\b");
    private static final Pattern TERM_OR_ENDING = Pattern.compile(UNLESS_DENIED + "(" + TERMS + "|" + ENDINGS + ")\\b");
    private static final Pattern OTHER_STATUS = Pattern.compile(".* (status|state)|action( type)?|event( type)?");
    private static final Pattern ENDED_STATUS =
            Pattern.compile("\\b(canc(el|ellation)?|term(inate|ination)?|err?or|dead|void|rejected|compressed)\\b");
    private static final Pattern OWN_STATUS =
            Pattern.compile("status|(trade|deal|contract|transaction|life ?cycle) (status|state)");
    private static final Pattern LIVE = Pattern.compile(
            "fully|and|live|alive|active|open|new|booked|done|executed|verified|validated|valid|confirmed|unconfirmed|affirmed"
                    + "|matched|cleared|approved|accepted|pending|amended|modified|outstanding");
    private static final Pattern LIVE_FLAG = Pattern.compile("(is )?(live|alive|active)");
    private static final Pattern OFF = Pattern.compile("false|no?|0( 0+)?|none|n a|null");

    /** A counterparty or a book may be called anything. */
    private static final Pattern NAME = Pattern.compile(
            "(?!product id).*\\b(ids?|href|scheme|sent by|send to|copy to"
                    + "|(counterparty|party|book|desk|portfolio|netting set|trader|strategy|account|broker|entity|system)( name)?)");

    private static final Pattern BETWEEN_WORDS = Pattern.compile("(?<=[a-z])(?=[A-Z])|[^A-Za-z0-9]+");

    private FreeText() {}

    /** Whatever it holds, by names, attributes and text. */
    static void checkAll(XmlElement element, Consumer<Problem> warnings) {
        if (NAME.matcher(words(element.name())).matches()) {
            return;
        }
        checkValue(element, warnings);
        for (String attribute : element.unreadAttributes()) {
            check(element, attribute, element.attribute(attribute), warnings);
        }
        for (XmlElement child : element.children()) {
            if (!child.isEmpty() && !OFF.matcher(words(child.ownText())).matches()) {
                checkName(child, TERM_OR_ENDING, warnings);
            }
            checkAll(child, warnings);
        }
    }

    static void checkValue(XmlElement element, Consumer<Problem> warnings) {
        check(element, element.name(), element.ownText(), warnings);
    }

    /** For one that holds nothing. */
    public static void checkName(XmlElement element, Consumer<Problem> warnings) {
        checkName(element, TERM, warnings);
    }

    private static void checkName(XmlElement element, Pattern telling, Consumer<Problem> warnings) {
        find(telling, words(element.name())).ifPresent(word -> warn(element, element.name(), word, warnings));
    }

    /** A comment with a tag in it is XML that was taken out. */
    public static void checkComments(Stream<XmlElement> elements, Consumer<Problem> warnings) {
        elements.forEach(element -> element.comments().stream()
                .filter(comment -> !comment.contains("<"))
                .flatMap(comment -> find(TERM_OR_ENDING, words(comment)).stream())
                .forEach(word -> warnings.accept(new Problem(
                        element.position(),
                        "a comment at '" + element.name() + "' says '" + word + "', which the price leaves out",
                        "Check the trade. If it is as its elements say, take the comment out."))));
    }

    static void requireLive(XmlElement element) {
        requireLive(element, element.name(), element.ownText());
    }

    private static void requireLive(XmlElement place, String name, String value) {
        if (!value.isEmpty()
                && OWN_STATUS.matcher(words(name)).matches()
                && !Stream.of(words(value).split(" ", -1)).allMatch(LIVE.asMatchPredicate())) {
            throw place.field()
                    .part(name, place.field().withText(value).node())
                    .refuseText(
                            "which is not known to mean a live trade",
                            "Leave the trade out; or, if it is live, list '" + name
                                    + "' under 'ignore' beside 'file'.");
        }
    }

    private static void check(XmlElement place, String name, String value, Consumer<Problem> warnings) {
        String key = words(name);
        if (value.isEmpty() || NAME.matcher(key).matches()) {
            return;
        }
        requireLive(place, name, value);
        String text = words(value);
        find(TERM_OR_ENDING, text)
                .or(() -> find(ENDED_STATUS, text)
                        .filter(word -> OTHER_STATUS.matcher(key).matches()))
                .or(() -> Optional.of(text)
                        .filter(word -> LIVE_FLAG.matcher(key).matches()
                                && OFF.matcher(word).matches()))
                .ifPresent(word -> warn(place, name, word, warnings));
    }

    private static void warn(XmlElement place, String name, String word, Consumer<Problem> warnings) {
        warnings.accept(new Problem(
                place.position(),
                "'" + name + "' says '" + word + "', which the price leaves out",
                "Check the trade. If it is as its terms say, list '" + name + "' under 'ignore' beside 'file'."));
    }

    private static Optional<String> find(Pattern pattern, String words) {
        return pattern.matcher(words).results().map(MatchResult::group).findFirst();
    }

    /** In lower case, with one space between them. */
    private static String words(String text) {
        return BETWEEN_WORDS.matcher(text).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }
}
