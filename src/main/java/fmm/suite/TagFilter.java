package fmm.suite;

import io.cucumber.tagexpressions.Expression;
import io.cucumber.tagexpressions.TagExpressionException;
import io.cucumber.tagexpressions.TagExpressionParser;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Cucumber tag expression for features and YAML scenarios alike. The {@code @} before a tag is optional. */
public final class TagFilter {
    public static final TagFilter ALL = new TagFilter("");

    private static final Pattern SLOW = Pattern.compile("(^|[\\s(@])slow($|[\\s)])");

    private final String text;
    private final Expression expression;

    /** @throws IllegalArgumentException if the text is not a tag expression */
    public TagFilter(String text) {
        this.text = text;
        try {
            expression = TagExpressionParser.parse(text);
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

    boolean accepts(List<String> tags) {
        return expression.evaluate(
                tags.stream().flatMap(tag -> Stream.of(tag, "@" + tag)).toList());
    }

    @Override
    public String toString() {
        return text;
    }
}
