package fmm.input;

import fmm.input.context.ReadContext;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.document.Node;
import fmm.input.grammar.Numbers;
import fmm.input.market.MarketReader;
import fmm.market.Market;
import fmm.market.RateIndex;
import fmm.market.Schedule;
import fmm.market.Tenor;
import fmm.scenario.Candidate;
import fmm.scenario.Problem;
import fmm.scenario.Problems;
import fmm.scenario.Scenario;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a scenario from a document, whether a YAML file or Gherkin steps produced it. It finds all the problems that it can. */
public final class ScenarioReader {
    /** The scenario format that this version reads. */
    public static final int FORMAT = 1;

    private static final Pattern TAG = Pattern.compile("@?([^\\s@()\\\\]+)");

    private static final Pattern LIKE_TAGS = Pattern.compile("(?i).?(t[ag]{1,3}s?|tasg|atgs|labels?|categor(y|ies)).?");

    private ScenarioReader() {}

    /** Refuses a document that is not a scenario of a known format, or has a key that scenarios do not take. */
    public static Fields fields(Field root) {
        // A later format may have keys that this one does not know, so its number is the better message.
        root.peek("format").ifPresent(format -> {
            if (Numbers.parse(format.text())
                    .filter(number -> number.doubleValue() == FORMAT)
                    .isEmpty()) {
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
                "challengers",
                "false-alarm");
        if (fields.optional("format").isEmpty()) {
            root.report(List.of(
                    new Problem(root.position(), "a scenario needs 'format'", "Start the file with 'format: 1'.")));
        }
        return fields;
    }

    /**
     * Reads no more than identifies the scenario.
     *
     * @param problems those of the file so far, which the scenario's own will join
     * @throws InputException if the document is not a scenario at all
     */
    public static Candidate candidate(Node document, ReadContext context, Problems problems) {
        Field root = new Field("the scenario", document, problems);
        Fields fields = fields(root);
        if (Stream.of("format", "name", "products")
                .allMatch(key -> fields.optional(key).isEmpty())) {
            problems.throwIfAny();
        }
        Optional<List<String>> tags = fields.optional("tags", ScenarioReader::tags);
        Scenario.Heading heading = new Scenario.Heading(
                root.attempt(whole -> fields.required("name").text())
                        .orElse(String.valueOf(document.position().file().getFileName())),
                document.position(),
                fields.optional("description", Field::text).orElse(""),
                tags.orElse(List.of()),
                List.of());
        long tagKeys = root.named().stream()
                .filter(entry -> LIKE_TAGS.matcher(entry.name()).matches())
                .count();
        return new Candidate(
                heading,
                tagKeys == (tags.isPresent() ? 1 : 0) && !isGivenTwice(problems),
                () -> read(heading, document, context, problems));
    }

    /** For a file whose name, description and tags are not read, lest keys that were indented under them go unseen. */
    public static void requirePlainHeading(Fields fields) {
        Stream.of("name", "description", "tags")
                .flatMap(key -> fields.optional(key).stream())
                .flatMap(field -> field.isList() ? field.items().stream() : Stream.of(field))
                .filter(field -> field.isList() || field.isMapping())
                .findFirst()
                .ifPresent(field -> {
                    throw field.refuse("holds keys or lists, and not text", "Check the indentation.");
                });
    }

    private static boolean isGivenTwice(Problems problems) {
        return problems.list().stream().anyMatch(problem -> problem.cause().startsWith("'tags'"));
    }

    /** Without the brackets of a list, YAML takes "eod, usd" for one text. */
    private static List<String> tags(Field field) {
        return Field.readAll(
                field.isList()
                        ? field.items()
                        : Stream.of(field.text().split("[,;]\\s+", -1))
                                .map(field::withText)
                                .toList(),
                ScenarioReader::tag);
    }

    private static String tag(Field field) {
        Matcher matcher = TAG.matcher(field.text());
        if (!matcher.matches()) {
            throw field.refuseText("which is not one word", "List tags like [paper, slow].");
        }
        return matcher.group(1);
    }

    /** @throws InputException with the given problems and all further ones */
    public static Scenario read(Scenario.Heading heading, Node document, ReadContext context, Problems problems) {
        Fields fields = fields(new Field("the scenario", document, problems));
        Optional<MarketReader> reader =
                problems.attempt(() -> new MarketReader(context.section(fields.required("market")), context));
        Optional<PricedParts> parts;
        if (reader.isPresent() && reader.get().isForBookedTrades()) {
            parts = problems.attempt(reader.get()::datedMarket)
                    .map(market -> PricedParts.booked(fields, market, context, problems));
        } else {
            parts = reader.flatMap(found -> problems.attempt(found::market))
                    .map(market -> PricedParts.onTenor(fields, market, context, problems));
            if (parts.isEmpty()) {
                problemsOnAnyMarket(heading, document, context, reader.flatMap(MarketReader::tenor))
                        .forEach(problems::add);
            }
        }
        Optional<Scenario> scenario = parts.flatMap(
                read -> problems.attempt(() -> new BodyReader(fields, read, context, problems).read(heading)));
        if (!problems.isEmpty()) {
            context.lists().refusedTrades().problems().forEach(problems::add);
        }
        problems.throwIfAny();
        return scenario.orElseThrow();
    }

    /**
     * Without its market, the rest of a scenario is read on two made-up ones. A problem that both show word for word
     * does not depend on the market, and so is real.
     */
    private static List<Problem> problemsOnAnyMarket(
            Scenario.Heading heading, Node document, ReadContext context, Optional<Tenor> tenor) {
        List<Tenor> tenors = List.of(
                tenor.orElseGet(() -> Tenor.of(
                        IntStream.rangeClosed(0, 7).mapToObj(k -> 0.37 * k).toList())),
                tenor.orElseGet(() -> new Schedule(
                                RateIndex.SOFR,
                                IntStream.rangeClosed(0, 11)
                                        .mapToObj(k -> LocalDate.EPOCH.plusDays(100L * k))
                                        .toList())
                        .tenor()));
        List<List<Problem>> found = new ArrayList<>();
        for (Tenor madeUp : tenors) {
            Problems own = Problems.afterOthers();
            Market market = new Market(madeUp, Collections.nCopies(madeUp.periods(), found.isEmpty() ? 0.3 : 0.2));
            own.check(() -> {
                Fields fields = fields(new Field("the scenario", document, own));
                new BodyReader(fields, PricedParts.onTenor(fields, market, context, own), context, own).read(heading);
            });
            found.add(own.list());
        }
        return found.get(0).stream().filter(Set.copyOf(found.get(1))::contains).toList();
    }
}
