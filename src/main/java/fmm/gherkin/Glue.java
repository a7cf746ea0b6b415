package fmm.gherkin;

import fmm.input.document.Suggestions;
import fmm.numerics.Lazy;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The steps that features can use: fmm's own, and those of some further classes. */
public final class Glue {
    private static final List<Class<?>> OWN = List.of(
            Hooks.class,
            MarketSteps.class,
            ModelSteps.class,
            CalibrationSteps.class,
            ProductSteps.class,
            EngineSteps.class,
            CheckSteps.class,
            LawSteps.class);

    private static final Supplier<List<Definition>> DEFINITIONS = Lazy.of(() -> OWN.stream()
            .flatMap(steps -> Arrays.stream(steps.getMethods()).sorted(Comparator.comparing(Method::getName)))
            .filter(method -> method.isAnnotationPresent(Example.class))
            .map(Definition::of)
            .toList());

    public static final Glue STANDARD = new Glue(List.of());

    private record Definition(String keyword, Pattern pattern, List<String> examples) {
        static Definition of(Method method) {
            List<String> examples = List.of(method.getAnnotation(Example.class).value());
            if (method.isAnnotationPresent(Given.class)) {
                return new Definition(
                        "Given",
                        Pattern.compile(method.getAnnotation(Given.class).value()),
                        examples);
            }
            return method.isAnnotationPresent(When.class)
                    ? new Definition(
                            "When",
                            Pattern.compile(method.getAnnotation(When.class).value()),
                            examples)
                    : new Definition(
                            "Then",
                            Pattern.compile(method.getAnnotation(Then.class).value()),
                            examples);
        }
    }

    private final List<Class<?>> further;

    private final Supplier<List<Pattern>> furtherPatterns;

    private Glue(List<Class<?>> further) {
        this.further = List.copyOf(further);
        furtherPatterns = Lazy.of(() -> StepPatterns.of(further));
    }

    public Glue with(List<Class<?>> more) {
        return new Glue(
                Stream.concat(further.stream(), more.stream()).distinct().toList());
    }

    List<Class<?>> classes() {
        return Stream.concat(OWN.stream(), further.stream()).toList();
    }

    /** Whether one of fmm's own steps has these words. */
    static boolean defines(String words) {
        return DEFINITIONS.get().stream()
                .anyMatch(step -> step.pattern().matcher(words).matches());
    }

    /** Likewise for any of its steps. */
    boolean knows(String words) {
        return defines(words)
                || furtherPatterns.get().stream()
                        .anyMatch(step -> step.matcher(words).matches());
    }

    /** Whether it has fmm's own steps alone. */
    public boolean isStandard() {
        return further.isEmpty();
    }

    /** With their keywords. */
    public static List<String> examples() {
        return DEFINITIONS.get().stream()
                .flatMap(step -> step.examples().stream().map(example -> step.keyword() + " " + example))
                .toList();
    }

    /** The example that is most like an undefined step, whatever numbers and names the two have. */
    static String nearest(String words) {
        Map<String, String> byShape = new LinkedHashMap<>();
        DEFINITIONS.get().stream()
                .flatMap(step -> step.examples().stream())
                .map(example -> example.lines().findFirst().orElseThrow())
                .forEach(example -> byShape.putIfAbsent(shape(example), example));
        return Objects.requireNonNull(byShape.get(Suggestions.nearest(shape(words), byShape.keySet())));
    }

    private static String shape(String words) {
        return words.replaceAll("\"[^\"]*\"|\\S*\\d\\S*", "#");
    }
}
