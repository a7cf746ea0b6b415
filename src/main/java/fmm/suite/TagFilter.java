package fmm.suite;

import fmm.input.document.Suggestions;
import io.cucumber.tagexpressions.Expression;
import io.cucumber.tagexpressions.TagExpressionException;
import io.cucumber.tagexpressions.TagExpressionParser;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Cucumber tag expression for features and YAML scenarios alike. The {@code @} before a tag is optional. */
public final class TagFilter {
    private static final Pattern WORD = Pattern.compile("(?:\\\\.|[^\\s()])+");
    private static final Pattern SEPARATOR = Pattern.compile("[,;]");
    private static final Set<String> OPERATORS = Set.of("and", "or", "not");

    public static final TagFilter ALL = new TagFilter("");

    private static final Pattern SLOW = Pattern.compile("(^|[\\s(@])slow($|[\\s)])");

    private final String text;
    private final Expression expression;
    private final Expression inLowerCase;

    /** @throws IllegalArgumentException if the text is not a tag expression */
    public TagFilter(String text) {
        this.text = text;
        try {
            expression = TagExpressionParser.parse(text);
            inLowerCase = lowered(text);
        } catch (TagExpressionException malformed) {
            throw new IllegalArgumentException(
                    malformed.getMessage() + " Write it like \"paper and not slow\".", malformed);
        }
    }

    /** Also leaves out slow scenarios, unless this expression has its own say on them. */
    public TagFilter withoutSlow() {
        if (SLOW.matcher(text).find()) {
            return this;
        }
        return new TagFilter(text.isBlank() ? "not slow" : "(" + text + ") and not slow");
    }

    /** A tag such as AND would turn into an operator, so it keeps its case. */
    private static Expression lowered(String text) {
        return TagExpressionParser.parse(WORD.matcher(text)
                .replaceAll(word -> Matcher.quoteReplacement(
                        OPERATORS.contains(lower(word.group())) ? word.group() : lower(word.group()))));
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    /** As they are written, or as they were likely meant: a scenario that is run needlessly does no harm. */
    boolean accepts(List<String> tags) {
        return expression.evaluate(bothWays(tags.stream())) || inLowerCase.evaluate(bothWays(asMeant(tags)));
    }

    private static Stream<String> asMeant(List<String> tags) {
        return tags.stream()
                .flatMap(tag -> Stream.concat(Stream.of(tag), SEPARATOR.splitAsStream(tag)))
                .map(TagFilter::lower);
    }

    private static List<String> bothWays(Stream<String> tags) {
        return tags.flatMap(tag -> Stream.of(tag, "@" + tag)).toList();
    }

    /** One for each tag of the expression that is not among these. */
    List<String> warnings(List<String> inUse) {
        List<String> known = asMeant(inUse).distinct().toList();
        return WORD.matcher(text)
                .results()
                .map(word -> word.group().replaceFirst("^@", ""))
                .filter(tag -> !OPERATORS.contains(tag) && !tag.equals("slow") && !known.contains(lower(tag)))
                .distinct()
                .map(tag -> "No scenario has the tag '" + tag + "'. "
                        + Suggestions.close(lower(tag), known)
                                .map(Suggestions::question)
                                .orElse("Correct the expression, or the scenarios' tags."))
                .toList();
    }

    @Override
    public String toString() {
        return text;
    }
}
