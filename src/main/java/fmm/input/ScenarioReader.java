package fmm.input;

import fmm.check.Check;
import fmm.engine.NamedEngine;
import fmm.engine.Sensitivity;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.document.Node;
import fmm.market.Market;
import fmm.market.Tenor;
import fmm.model.Model;
import fmm.product.Trade;
import fmm.scenario.InputException;
import fmm.scenario.Located;
import fmm.scenario.Problems;
import fmm.scenario.Scenario;
import fmm.scenario.Stress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a scenario from a document, whether a YAML file or Gherkin steps produced it. */
public final class ScenarioReader {
    /** The scenario format that this version reads. */
    public static final int FORMAT = 1;

    private static final Pattern TAG = Pattern.compile("@?([^\\s@()\\\\]+)");
    private static final double SMALLEST_FALSE_ALARM = 1e-12;

    private final Includes includes;

    public ScenarioReader(Includes includes) {
        this.includes = includes;
    }

    /** Refuses a document that is not a scenario of a known format, or has a key that scenarios do not take. */
    public static Fields fields(Node document) {
        Field root = new Field("the scenario", document);
        // A later format may have keys that this one does not know, so its number is the better message.
        root.peek("format").ifPresent(format -> {
            if (!format.text().equals(String.valueOf(FORMAT))) {
                throw format.refuseText(
                        "but this version of fmm reads format " + FORMAT, "Write 'format: 1', or upgrade fmm.");
            }
        });
        Fields fields = root.fields(
                "a scenario",
                "format",
                "name",
                "description",
                "tags",
                "market",
                "model",
                "products",
                "engines",
                "sensitivities",
                "checks",
                "stresses",
                "false-alarm");
        if (fields.optional("format").isEmpty()) {
            throw new InputException(
                    document.position(), "a scenario needs 'format'", "Start the file with 'format: 1'.");
        }
        return fields;
    }

    public static Scenario.Heading heading(Node document) {
        Fields fields = fields(document);
        List<Field> tags = fields.optional("tags")
                .map(list -> list.isList() ? list.items() : List.of(list))
                .orElse(List.of());
        return new Scenario.Heading(
                fields.required("name").text(),
                document.position(),
                fields.optional("description").map(Field::text).orElse(""),
                tags.stream().map(ScenarioReader::tag).toList(),
                List.of());
    }

    private static String tag(Field field) {
        Matcher matcher = TAG.matcher(field.text());
        if (!matcher.matches()) {
            throw field.refuseText("which is not one word", "List tags like [paper, slow].");
        }
        return matcher.group(1);
    }

    public Scenario read(Scenario.Heading heading, Node document) {
        Fields fields = fields(document);
        Market market = MarketReader.read(includes.resolve(fields.required("market")));
        Problems problems = new Problems();
        Optional<Model> model =
                problems.attempt(() -> ModelReader.read(includes.resolve(fields.required("model")), market));
        Optional<List<Trade>> trades =
                problems.attempt(() -> each(fields.required("products"), trade -> TradeReader.read(trade, market)));
        Optional<List<Located<NamedEngine>>> engines = problems.attempt(() -> engines(fields, market.tenor()));
        Optional<Double> falseAlarm = problems.attempt(() -> fields.optional("false-alarm")
                .map(rate -> Numbers.satisfying(
                        rate, p -> p >= SMALLEST_FALSE_ALARM && p < 1, "from 1e-12 to below 1 (100%)"))
                .orElse(Scenario.DEFAULT_FALSE_ALARM));
        problems.throwIfAny();

        Scope scope = new Scope(
                model.orElseThrow(),
                trades.orElseThrow(),
                engines.orElseThrow().stream().map(Located::value).toList());
        List<Located<Check>> checks = new ArrayList<>();
        for (Field entry : fields.optional("checks").map(Field::items).orElse(List.of())) {
            problems.check(() -> CheckReader.read(entry, scope)
                    .forEach(check -> checks.add(new Located<>(check, entry.position()))));
        }
        Optional<List<Stress>> stresses = problems.attempt(() -> fields.optional("stresses")
                .map(all -> each(all, stress -> StressReader.read(stress, scope.model())))
                .orElse(List.of()));
        problems.throwIfAny();
        return new Scenario(
                heading,
                scope.model(),
                scope.trades(),
                engines.orElseThrow(),
                sensitivities(fields, scope.model()),
                checks,
                stresses.orElseThrow(),
                falseAlarm.orElseThrow());
    }

    private static List<Sensitivity> sensitivities(Fields fields, Model model) {
        return fields.optional("sensitivities").map(Field::oneOrMore).orElse(List.of()).stream()
                .flatMap(item -> Quantities.listed(item, model).stream())
                .distinct()
                .toList();
    }

    private static List<Located<NamedEngine>> engines(Fields fields, Tenor tenor) {
        return fields.optional("engines")
                .map(all -> each(all, engine -> new Located<>(EngineReader.read(engine, tenor), engine.position())))
                .orElseGet(() -> EngineReader.defaults().stream()
                        .map(engine -> new Located<>(engine, fields.position()))
                        .toList());
    }

    private static <T> List<T> each(Field section, Function<Field, T> reader) {
        List<Field> entries = section.named();
        if (entries.isEmpty()) {
            throw section.refuse("is empty", "Give it at least one named entry.");
        }
        Problems problems = new Problems();
        List<T> read = entries.stream()
                .flatMap(entry -> problems.attempt(() -> reader.apply(entry)).stream())
                .toList();
        problems.throwIfAny();
        return read;
    }
}
