package fmm.gherkin;

import io.cucumber.cucumberexpressions.CucumberExpressionException;
import io.cucumber.cucumberexpressions.ExpressionFactory;
import io.cucumber.cucumberexpressions.ParameterTypeRegistry;
import io.cucumber.java.StepDefinitionAnnotation;
import io.cucumber.java.StepDefinitionAnnotations;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The wordings of a team's own steps, for recognising one that Gherkin took for prose. */
final class StepPatterns {
    /** A parameter type that the team defined, which only Cucumber's own run knows. */
    private static final Pattern OWN_TYPE =
            Pattern.compile("(?<!\\\\)\\{(?!(?:int|long|float|double|word|string)})[A-Za-z][\\w-]*}");

    private StepPatterns() {}

    static List<Pattern> of(List<Class<?>> classes) {
        ExpressionFactory expressions = new ExpressionFactory(new ParameterTypeRegistry(Locale.ENGLISH));
        return classes.stream()
                .flatMap(steps -> Stream.of(steps.getMethods()))
                .flatMap(method -> Stream.of(method.getAnnotations()))
                .flatMap(StepPatterns::wordings)
                .flatMap(wording -> pattern(wording, expressions))
                // One that takes any words would take all prose for steps.
                .filter(pattern -> Stream.of("zz", "zz zz zz").noneMatch(pattern.asMatchPredicate()))
                .toList();
    }

    private static Stream<Pattern> pattern(String wording, ExpressionFactory expressions) {
        try {
            return Stream.of(expressions
                    .createExpression(OWN_TYPE.matcher(wording).replaceAll("{}"))
                    .getRegexp());
        } catch (CucumberExpressionException | IllegalArgumentException leftToCucumber) {
            return Stream.empty();
        }
    }

    /** Each language has annotations of its own, and others that hold repeated ones. */
    private static Stream<String> wordings(Annotation annotation) {
        Class<? extends Annotation> type = annotation.annotationType();
        if (!type.isAnnotationPresent(StepDefinitionAnnotation.class)
                && !type.isAnnotationPresent(StepDefinitionAnnotations.class)) {
            return Stream.empty();
        }
        try {
            Object value = type.getMethod("value").invoke(annotation);
            return value instanceof Annotation[] repeated
                    ? Stream.of(repeated).flatMap(StepPatterns::wordings)
                    : Stream.of(String.valueOf(value));
        } catch (ReflectiveOperationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
