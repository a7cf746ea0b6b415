package fmm.gherkin;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import fmm.scenario.UniqueNames;
import io.cucumber.core.gherkin.Feature;
import io.cucumber.core.gherkin.Pickle;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes Cucumber's JSON meet its own schema, and gives each feature and scenario a name and an id of its own. */
final class CucumberJson {
    private CucumberJson() {}

    static String mend(String json, List<Feature> features) {
        ObjectMapper mapper = new ObjectMapper();
        try {
            JsonNode report = mapper.readTree(json);
            // An optional group that matched nothing is written as {}.
            report.findValues("arguments").forEach(list -> ((ArrayNode) list).removeIf(each -> !each.has("val")));
            Map<URI, Feature> byUri = new HashMap<>();
            features.forEach(feature -> byUri.put(feature.getUri(), feature));
            List<JsonNode> all = new ArrayList<>();
            for (JsonNode feature : report) {
                List<JsonNode> scenarios = feature.path("elements")
                        .valueStream()
                        .filter(element -> element.path("type").asText().equals("scenario"))
                        .toList();
                Feature parsed = byUri.get(URI.create(feature.path("uri").asText()));
                if (parsed != null) {
                    nameAsInResults(scenarios, parsed.getPickles());
                }
                number(scenarios, "name");
                all.addAll(scenarios);
            }
            number(all, "id");
            number(report.valueStream().toList(), "id");
            number(report.valueStream().toList(), "name");
            return mapper.writeValueAsString(report);
        } catch (JsonProcessingException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Those that the tags left out count too. */
    private static void nameAsInResults(List<JsonNode> scenarios, List<Pickle> pickles) {
        List<String> names = UniqueNames.of(
                pickles.stream().map(pickle -> Hooks.name(pickle.getName())).toList());
        Map<Integer, String> byLine = new HashMap<>();
        for (int i = 0; i < names.size(); i++) {
            byLine.put(pickles.get(i).getLocation().getLine(), names.get(i));
        }
        for (JsonNode scenario : scenarios) {
            String written = scenario.path("name").asText();
            String name = byLine.getOrDefault(scenario.path("line").asInt(), written);
            ((ObjectNode) scenario).put("name", name.equals(Hooks.name(written)) ? written : name);
        }
    }

    private static void number(List<JsonNode> owners, String key) {
        List<String> unique = UniqueNames.of(
                owners.stream().map(owner -> owner.path(key).asText()).toList());
        for (int i = 0; i < unique.size(); i++) {
            ((ObjectNode) owners.get(i)).put(key, unique.get(i));
        }
    }
}
