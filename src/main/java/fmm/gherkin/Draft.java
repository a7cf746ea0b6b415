package fmm.gherkin;

import fmm.input.ScenarioReader;
import fmm.input.context.ReadContext;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.document.Node;
import fmm.input.market.MarketReader;
import fmm.input.yaml.YamlFile;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import fmm.scenario.Problems;
import fmm.scenario.Scenario;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The document that a Gherkin scenario's steps add up to, which the reader of YAML scenarios then reads.
 * Checks are judged together at the end, because their number decides how wide each interval is.
 */
public final class Draft {
    private final Driver driver = CucumberLauncher.driver();
    private final ReadContext context = driver.newContext();
    private Scenario.@Nullable Heading heading;
    private Position here = Position.of(Path.of(""));
    private Position stepBefore = here;
    private String stepText = "";
    private Node.Mapping document = Node.Mapping.empty(here);
    private final List<Node> checks = new ArrayList<>();
    private final Map<Integer, Set<Position>> checksByLine = new HashMap<>();
    private final SetUp setUp = new SetUp();
    private final NamedEntries products = new NamedEntries();
    private final DraftEngines engines = new DraftEngines(this);
    private Node.@Nullable Sequence typesChecked;
    private Node.@Nullable Mapping file;
    private boolean ranTheFilesChecks;

    void begin(Scenario.Heading given) {
        heading = given;
        here = given.position();
        document = Node.Mapping.empty(here)
                .withText("format", String.valueOf(ScenarioReader.FORMAT))
                .withText("name", given.name());
    }

    Driver driver() {
        return driver;
    }

    ReadContext context() {
        return context;
    }

    Scenario.Heading heading() {
        return Objects.requireNonNull(
                heading, "fmm's hooks did not run, so no check would be judged. Add fmm.gherkin to Cucumber's glue.");
    }

    /** Where the checks that the step on this line added were written. */
    Set<Position> checksAddedOn(int line) {
        return Set.copyOf(checksByLine.getOrDefault(line, Set.of()));
    }

    void enterStep(int line, String text) {
        stepBefore = stepText.isEmpty() ? Position.of(here.file()) : here;
        here = new Position(here.file(), line);
        stepText = text;
    }

    Position here() {
        return here;
    }

    String stepText() {
        return stepText;
    }

    Node.Scalar text(String text) {
        return new Node.Scalar(text, here);
    }

    Node.Mapping mapping() {
        return Node.Mapping.empty(here);
    }

    Node.Sequence list(Collection<String> items) {
        return new Node.Sequence(items.stream().<Node>map(this::text).toList(), here);
    }

    /** A list written as "a, b and c". */
    Node.Sequence list(String items) {
        return list(Phrases.split(items));
    }

    InputException refuse(String cause, String remedy) {
        return new InputException(here, cause, remedy);
    }

    /** Sets a key of the scenario itself. */
    void set(String key, Node value) {
        setUp.set(key, value, here);
        put(key, value);
    }

    private void put(String key, Node value) {
        requireNoChecksYet();
        document = document.with(key, value);
    }

    /** To the stresses or the challengers. */
    void addNamed(String section, String what, String name, Node entry) {
        Node.Mapping entries = document.find(section)
                .map(node -> new Field(section, node).mapping())
                .orElse(mapping());
        if (entries.find(name).isPresent()) {
            throw taken(what, name);
        }
        put(section, entries.with(name, entry));
    }

    /** The {@code market} or the {@code model} so far. */
    Node.Mapping section(String section) {
        return document.find(section)
                .map(node -> context.section(new Field(section, node)).mapping().inLowerCase())
                .orElse(mapping());
    }

    void change(String section, UnaryOperator<Node.Mapping> change) {
        Node.Mapping before = section(section);
        Node.Mapping after = change.apply(before);
        setUp.change(section, before, after, here);
        put(section, after);
    }

    /** Adds to what a key of the model holds, which discards nothing. */
    void extendInModel(String key, Function<Optional<Node>, Node> extension) {
        Node.Mapping model = section("model");
        put("model", model.with(key, extension.apply(model.find(key))));
    }

    /** Puts a whole {@code market} or {@code model}, or the name of its file, in place of what steps said of it. */
    void replace(String section, Node whole) {
        setUp.replace(section, here);
        put(section, whole);
    }

    void setInModel(String key, Node value) {
        change("model", model -> model.with(key, value));
    }

    void load(String path) {
        requireNoChecksYet();
        Node loaded = YamlFile.read(context.includes().sources(), new Field("scenario", text(path)).path(), here);
        setUp.replaceAll(stepBefore, here);
        Fields fields = ScenarioReader.fields(new Field("the scenario", loaded));
        ScenarioReader.requirePlainHeading(fields);
        Node.Mapping whole = ((Node.Mapping) loaded).inLowerCase();
        file = whole;
        context.includes().note(whole);
        document = whole.without("checks");
        products.replaceWith(entries(fields.optional("products").map(this::productsSoFar)));
        engines.replaceWith(entries(fields.optional("engines")));
    }

    private static List<Node.Entry> entries(Optional<Field> section) {
        return section.map(field -> field.mapping().entries()).orElse(List.of());
    }

    private void requireNoChecksYet() {
        if (!checks.isEmpty()) {
            throw refuse(
                    "this step changes the set-up after a Then step",
                    "Move it before the first Then, or start a new scenario.");
        }
    }

    void addProduct(@Nullable String name, String type, Node.Mapping terms) {
        addProduct(new Node.Entry(name == null ? products.unusedName(type) : name, here, terms.withText("type", type)));
    }

    void addProduct(Node.Entry product) {
        if (products.has(product.key())) {
            throw taken("a product", product.key());
        }
        products.put(product);
    }

    InputException taken(String what, String name) {
        return refuse("there is already " + what + " called '" + name + "'", "Give this one another name.");
    }

    DraftEngines engines() {
        return engines;
    }

    boolean hasFile() {
        return file != null;
    }

    boolean hasChecks() {
        return !checks.isEmpty();
    }

    /** The trades that a list names, or that are written in place, as the market so far has them read. */
    Field productsSoFar(Field section) {
        boolean booked = document.find("market")
                .flatMap(market -> new Problems()
                        .attempt(() -> MarketReader.isForBookedTrades(context.peekAt(new Field("market", market)))))
                .orElse(false);
        return context.lists().productsSoFar(section, booked);
    }

    /** @param types null for all */
    void limitChecksTo(Node.@Nullable Sequence types) {
        typesChecked = types;
    }

    /** @param types those that a check is about, if not all */
    Node.Sequence latestProducts(String... types) {
        List<String> names = new ArrayList<>(products.latest());
        if (types.length > 0) {
            names.retainAll(Set.copyOf(products.namesWith("type", types)));
        }
        if (names.isEmpty()) {
            throw refuse(
                    "there is no " + (types.length == 0 ? "product" : String.join(" or ", types)) + " to check",
                    "Add one first, with a step like 'Given a payer swaption from T1 to T3 struck at atm'.");
        }
        Node.Sequence latest = list(names);
        context.markImplied(latest);
        return latest;
    }

    /** Adds a check on the latest products of these types. */
    void addCheck(String type, Node.Mapping check, String... productTypes) {
        Node.Mapping whole = check.withText("type", type).with("product", latestProducts(productTypes));
        addCheckAsItIs(typesChecked == null ? whole : whole.with("types", typesChecked));
    }

    void addCheckAsItIs(Node check) {
        addChecks(List.of(check));
    }

    private void addChecks(List<Node> added) {
        checks.addAll(added);
        added.forEach(check -> checksByLine
                .computeIfAbsent(here.line(), line -> new HashSet<>())
                .add(check.position()));
        products.markChecked();
        engines.markChecked();
        driver.checked(this);
    }

    void addTheFilesChecks() {
        List<Field> listed = Optional.ofNullable(file)
                .flatMap(loaded -> loaded.find("checks"))
                .map(node -> new Field("checks", node).items())
                .orElse(List.of());
        if (listed.isEmpty()) {
            throw refuse(
                    "there are no checks from a scenario file",
                    "Load one that has some with 'Given the scenario \"FILE\"' first.");
        }
        if (ranTheFilesChecks) {
            throw refuse(
                    "the scenario file's checks have run already, and would not see what was added since",
                    "Start a new scenario for the other set-up.");
        }
        ranTheFilesChecks = true;
        addChecks(listed.stream().map(Field::node).toList());
    }

    Scenario read(Scenario.Heading known, FeatureLayout layout) {
        setUp.judge(layout, context);
        layout.notes().getOrDefault(known.position().line(), List.of()).forEach(context::note);
        if (document.find("market").isEmpty() || products.isEmpty()) {
            throw new InputException(
                    known.position(),
                    "scenario '" + known.name() + "' needs a market and a product",
                    "Add 'Given the forward rates' and a product step, or 'Given the scenario \"FILE\"'.");
        }
        Optional.ofNullable(file)
                .filter(loaded -> !ranTheFilesChecks && loaded.find("checks").isPresent())
                .ifPresent(loaded -> context.log()
                        .warn("The checks in " + loaded.position().file().getFileName()
                                + " were not run, as no step says 'every check passes'."));
        Node.Mapping whole = engines.into(products.into(document, "products"));
        return ScenarioReader.read(
                known, whole.with("checks", new Node.Sequence(checks, here)), context, new Problems());
    }
}
