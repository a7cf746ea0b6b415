package fmm.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import fmm.Command;
import fmm.Inputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The schema and the reader take the same keys and words, and require the same keys. */
class SchemaTest {
    private static final ObjectMapper YAML = new YAMLMapper();
    private static final Pattern CHOICES = Pattern.compile("The choices are: (.*)\\.$");
    private static final Path EVERY_KEY = Path.of("src/test/resources/every-key");
    private static final String TEXT = Command.run("schema").out();
    private static final Schema SCHEMA =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(TEXT);

    /** Their keys are names of the user's choosing. */
    private static final Set<String> NAMED = Set.of("/products", "/engines", "/stresses", "/challengers");

    @TempDir
    private Path folder;

    private static List<Path> yamlIn(Path... folders) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path each : folders) {
            try (Stream<Path> all = Files.walk(each)) {
                all.filter(file -> file.toString().matches("(?!.*\\b(parts|target)\\b).*\\.yaml"))
                        .sorted()
                        .forEach(files::add);
            }
        }
        return files;
    }

    static List<Path> scenarios() throws IOException {
        return yamlIn(Path.of("scenarios"), Path.of("examples"), Path.of("src/main/resources"), EVERY_KEY);
    }

    static List<Path> withEveryKey() throws IOException {
        return yamlIn(EVERY_KEY);
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void theSchemaTakesWhatWeShip(Path file) throws IOException {
        // Jackson does not follow merge keys.
        JsonNode scenario = YAML.valueToTree(new org.yaml.snakeyaml.Yaml().load(Files.readString(file)));
        assertThat(SCHEMA.validate(scenario)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("withEveryKey")
    void theyAgreeOnEachMappingsKeys(Path file) throws IOException {
        JsonNode clean = YAML.readTree(file.toFile());
        Inputs.copy(EVERY_KEY, folder);
        assertThat(problems(clean)).isEmpty();
        Set<String> anyKeys = new TreeSet<>(Set.of("unheard-of"));
        YAML.readTree(TEXT).findParents("properties").forEach(parent -> collectKeys(parent, anyKeys));

        for (String place : places(clean, "")
                .filter(place -> clean.at(place).isObject() && !NAMED.contains(place))
                .toList()) {
            // These change which variant the mapping is, and so are tried by being taken out.
            JsonNode crowded = changed(
                    clean,
                    place,
                    mapping -> anyKeys.stream()
                            .filter(key -> !mapping.has(key)
                                    && !key.matches(
                                            "as-of|index|curve|tenor|forwards|calibrate|quotes|dynamics|grid|in"))
                            // Whether a stress takes these depends on the model.
                            .filter(key -> !(place.startsWith("/stresses") && key.matches("shift|beta|mean-reversion")))
                            .forEach(key -> mapping.put(key, key.equals("types") ? "swap" : "1")));
            assertThat(SCHEMA.validate(crowded).stream()
                            .filter(error -> error.getKeyword().equals("additionalProperties"))
                            .map(error -> error.getProperty()))
                    .as(place)
                    .contains("unheard-of")
                    .containsExactlyInAnyOrderElementsOf(found("unknown key '([^']*)'", problems(crowded)));

            for (String key :
                    clean.at(place).propertyStream().map(Map.Entry::getKey).toList()) {
                JsonNode lacking = changed(clean, place, mapping -> mapping.remove(key));
                List<String> problems = problems(lacking);
                if (problems.isEmpty()) {
                    assertThat(SCHEMA.validate(lacking)).as(place + "/" + key).isEmpty();
                } else if (problems.toString().contains("needs '" + key + "'") && !key.equals("correlation")) {
                    // Only the reader can tell that a single rate needs no correlation.
                    assertThat(SCHEMA.validate(lacking)).as(place + "/" + key).isNotEmpty();
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("withEveryKey")
    void theyAgreeOnEachChoiceOfWords(Path file) throws IOException {
        JsonNode clean = YAML.readTree(file.toFile());
        Inputs.copy(EVERY_KEY, folder);
        Set<List<String>> choices = new HashSet<>();
        YAML.readTree(TEXT)
                .findValues("enum")
                .forEach(words ->
                        choices.add(words.valueStream().map(JsonNode::asText).toList()));

        for (String place : places(clean, "")
                .filter(place -> clean.at(place).isTextual() && !place.matches(".*/(\\d+|of)"))
                .toList()) {
            int slash = place.lastIndexOf('/');
            JsonNode odd = changed(
                    clean, place.substring(0, slash), mapping -> mapping.put(place.substring(slash + 1), "odd"));
            List<String> unknown = problems(odd).stream()
                    .filter(problem -> problem.contains("'odd', which is not known"))
                    .toList();
            assertThat(SCHEMA.validate(odd).stream()
                            .anyMatch(error -> error.getKeyword().equals("enum")))
                    .as(place)
                    .isEqualTo(!unknown.isEmpty());
            found(CHOICES.pattern(), unknown)
                    .forEach(words -> assertThat(choices).as(place).contains(List.of(words.split(", "))));
        }
    }

    private static void collectKeys(JsonNode schema, Set<String> keys) {
        schema.path("properties").fieldNames().forEachRemaining(keys::add);
        schema.forEach(part -> collectKeys(part, keys));
    }

    private static Stream<String> places(JsonNode node, String place) {
        Stream<String> steps = node.isArray()
                ? IntStream.range(0, node.size()).mapToObj(String::valueOf)
                : node.propertyStream().map(Map.Entry::getKey);
        return Stream.concat(Stream.of(place), steps.flatMap(step -> places(node.at("/" + step), place + "/" + step)));
    }

    private static JsonNode changed(JsonNode clean, String place, Consumer<ObjectNode> change) {
        JsonNode copy = clean.deepCopy();
        change.accept((ObjectNode) copy.at(place));
        return copy;
    }

    private List<String> problems(JsonNode document) throws IOException {
        return Inputs.problems(Command.write(folder, "tried.yaml", YAML.writeValueAsString(document)));
    }

    private static List<String> found(String regex, List<String> problems) {
        return problems.stream()
                .flatMap(problem -> Pattern.compile(regex).matcher(problem).results())
                .map(match -> match.group(1))
                .toList();
    }
}
