package fmm.gherkin;

import fmm.engine.NamedEngine;
import fmm.input.EngineReader;
import fmm.input.Includes;
import fmm.input.Reading;
import fmm.input.ScenarioReader;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.document.Node;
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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The document that a Gherkin scenario's steps add up to, which the reader of YAML scenarios then reads.
 * Checks are judged together at the end, because their number decides how wide each interval is.
 */
public final class Draft {
    private final Driver driver = CucumberLauncher.driver();
    private final Includes includes = driver.includes();
    private final Reading reading = new Reading(includes);
    private Scenario.@Nullable Heading heading;
    private Position here = Position.of(Path.of(""));
    private String stepText = "";
    private Node.Mapping document = Node.Mapping.empty(here);
    private final List<Node> checks = new ArrayList<>();
    private final Map<Integer, Set<Position>> checksByLine = new HashMap<>();
    private final Group products = new Group();
    private final Group engines = new Group();
    private final Set<String> methodsOfSteps = new HashSet<>();
    private Node.@Nullable Mapping file;
    private boolean ranTheFilesChecks;

    /** The names that the next Then step is about: those set up since the last run of Then steps. */
    private static final class Group {
        private final Set<String> names = new LinkedHashSet<>();
        private boolean checked;

        void add(String name) {
            if (checked) {
                names.clear();
                checked = false;
            }
            names.add(name);
        }

        void reset(Node.Mapping section) {
            names.clear();
            section.entries().forEach(entry -> names.add(entry.key()));
        }
    }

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

    Scenario.Heading heading() {
        return Objects.requireNonNull(heading);
    }

    /** Where the checks that the step on this line added were written. */
    Set<Position> checksAddedOn(int line) {
        return Set.copyOf(checksByLine.getOrDefault(line, Set.of()));
    }

    void enterStep(int line, String text) {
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
        requireNoChecksYet();
        document = document.with(key, value);
    }

    void addStress(String name, Node.Mapping changes) {
        if (section("stresses").find(name).isPresent()) {
            throw refuse("there is already a stress called '" + name + "'", "Give this one another name.");
        }
        set("stresses", section("stresses").with(name, changes));
    }

    /** Changes the {@code market} or the {@code model}. */
    void change(String section, UnaryOperator<Node.Mapping> change) {
        Node.Mapping before = document.find(section)
                .map(node ->
                        includes.resolve(new Field(section, node)).mapping().inLowerCase())
                .orElse(mapping());
        set(section, change.apply(before));
    }

    void setInModel(String key, Node value) {
        change("model", model -> model.with(key, value));
    }

    void load(String path) {
        requireNoChecksYet();
        Node loaded = YamlFile.read(includes.sources(), new Field("scenario", text(path)).path(), here);
        methodsOfSteps.clear();
        Fields fields = ScenarioReader.fields(new Field("the scenario", loaded));
        Node.Mapping whole = ((Node.Mapping) loaded).inLowerCase();
        file = whole;
        includes.note(whole);
        document = whole.without("checks");
        fields.optional("products")
                .ifPresent(listed -> document =
                        document.with("products", reading.products(listed).node()));
        products.reset(section("products"));
        engines.reset(section("engines"));
    }

    private void requireNoChecksYet() {
        if (!checks.isEmpty()) {
            throw refuse(
                    "this step changes the set-up after a Then step",
                    "Move it before the first Then, or start a new scenario.");
        }
    }

    void addProduct(@Nullable String name, String type, Node.Mapping terms) {
        requireUnused(name);
        add("products", products, name == null ? unusedName("products", type) : name, terms.withText("type", type));
    }

    /** @param source names a list of trades */
    void addProducts(Node.Mapping source) {
        List<Node.Entry> all = new ArrayList<>(section("products").entries());
        for (Node.Entry trade :
                reading.products(new Field("the trades", source)).mapping().entries()) {
            requireUnused(trade.key());
            all.add(trade);
            products.add(trade.key());
        }
        document = document.with("products", new Node.Mapping(all, here));
    }

    private void requireUnused(@Nullable String name) {
        if (name != null && section("products").find(name).isPresent()) {
            throw refuse("there is already a product called '" + name + "'", "Give this one another name.");
        }
    }

    /** Before any Then, it takes the place of a scenario file's one engine with the same method. */
    void addEngine(String stem, String method, Node.Mapping settings) {
        if (document.find("engines").isEmpty() && (file != null || !checks.isEmpty())) {
            // Checks already rely on the default engines, which naming any engine would remove.
            EngineReader.defaults()
                    .forEach(named -> add(
                            "engines",
                            engines,
                            named.name(),
                            mapping().withText("method", named.engine().method())));
            engines.checked = !checks.isEmpty();
        }
        List<String> alike = namesWith("engines", "method", method);
        boolean replaces = file != null && checks.isEmpty() && alike.size() == 1 && !methodsOfSteps.contains(method);
        methodsOfSteps.add(method);
        add(
                "engines",
                engines,
                replaces ? alike.get(0) : unusedName("engines", stem),
                settings.withText("method", method));
    }

    private void add(String section, Group group, String name, Node.Mapping entry) {
        document = document.with(section, section(section).with(name, entry));
        group.add(name);
    }

    private String unusedName(String section, String stem) {
        String name = stem;
        for (int number = 2; section(section).find(name).isPresent(); number++) {
            name = stem + "-" + number;
        }
        return name;
    }

    private Node.Mapping section(String key) {
        return document.find(key).map(node -> new Field(key, node).mapping()).orElse(mapping());
    }

    /** The latest engines with this method; the reader's default one if no engine was named at all. */
    Node.Sequence enginesUsing(String method) {
        List<String> all = document.find("engines").isPresent()
                ? namesWith("engines", "method", method)
                : EngineReader.defaults().stream()
                        .filter(named -> named.engine().method().equals(method))
                        .map(NamedEngine::name)
                        .toList();
        if (all.isEmpty()) {
            throw refuse(
                    "nothing has been priced by a " + method + " engine yet",
                    "Add a 'When it is priced by ...' step before this one.");
        }
        List<String> latest = all.stream().filter(engines.names::contains).toList();
        return list(latest.isEmpty() ? all.subList(all.size() - 1, all.size()) : latest);
    }

    /**
     * Adds a check on the latest products.
     *
     * @param productTypes those that the check is about, if not all
     */
    void addCheck(String type, Node.Mapping check, String... productTypes) {
        List<String> names = new ArrayList<>(products.names);
        if (productTypes.length > 0) {
            names.retainAll(Set.copyOf(namesWith("products", "type", productTypes)));
        }
        if (names.isEmpty()) {
            throw refuse(
                    "there is no " + (productTypes.length == 0 ? "product" : String.join(" or ", productTypes))
                            + " to check",
                    "Add one first, with a step like 'Given a payer swaption from T1 to T3 struck at atm'.");
        }
        addCheckAsItIs(check.withText("type", type).with("product", list(names)));
    }

    /** The entries of a section whose key has one of these values. */
    private List<String> namesWith(String section, String key, String... values) {
        return section(section).entries().stream()
                .filter(entry -> new Field(entry.key(), entry.value())
                        .peek(key)
                        .map(word -> word.text().toLowerCase(Locale.ROOT))
                        .filter(List.of(values)::contains)
                        .isPresent())
                .map(Node.Entry::key)
                .toList();
    }

    void addCheckAsItIs(Node check) {
        addChecks(List.of(check));
    }

    private void addChecks(List<Node> added) {
        checks.addAll(added);
        checksByLine.put(here.line(), added.stream().map(Node::position).collect(Collectors.toSet()));
        products.checked = true;
        engines.checked = true;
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

    Scenario read(Scenario.Heading known) {
        if (document.find("market").isEmpty() || document.find("products").isEmpty()) {
            throw new InputException(
                    known.position(),
                    "scenario '" + known.name() + "' needs a market and a product",
                    "Add 'Given the forward rates' and a product step, or 'Given the scenario \"FILE\"'.");
        }
        return ScenarioReader.read(
                known, document.with("checks", new Node.Sequence(checks, here)), reading, new Problems());
    }
}
