package fmm.gherkin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** What one of Cucumber's reports says, without what differs between equal runs: times, random ids and the machine. */
public final class CucumberGist {
    /** Reflection finds the hooks and the step definitions in no fixed order. */
    private static final Set<String> INCIDENTAL = Set.of(
            "meta",
            "hook",
            "hookId",
            "stepDefinition",
            "stepDefinitionIds",
            "workerId",
            "timestamp",
            "start_timestamp",
            "duration");

    private static final Pattern ID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
    private static final Pattern FRAME = Pattern.compile("\\n\\t(at |\\.\\.\\. \\d+ ).*");

    private final List<String> values = new ArrayList<>();
    private final Map<String, Integer> ids = new HashMap<>();

    private CucumberGist() {}

    /** Each value with its place. Text that is not JSON stands for itself. */
    public static List<String> of(String report) {
        CucumberGist gist = new CucumberGist();
        try (MappingIterator<JsonNode> documents =
                new ObjectMapper().readerFor(JsonNode.class).readValues(report)) {
            while (documents.hasNextValue()) {
                gist.add("", documents.nextValue());
            }
        } catch (IOException malformed) {
            return List.of(report);
        }
        return gist.values;
    }

    private void add(String place, JsonNode node) {
        if (node.isObject()) {
            node.properties().stream()
                    .filter(field -> !INCIDENTAL.contains(field.getKey()))
                    .forEach(field -> add(place + "/" + field.getKey(), field.getValue()));
        } else if (node.isArray()) {
            for (int i = 0; i < node.size(); i++) {
                add(place + "/" + i, node.get(i));
            }
        } else if (ID.matcher(node.asText()).matches()) {
            values.add(place + " #" + ids.computeIfAbsent(node.asText(), unseen -> ids.size()));
        } else {
            // A stack trace names the command that ran, and Windows has its own line ends and separators.
            values.add(place + " "
                    + FRAME.matcher(node.asText().replace("\r", ""))
                            .replaceAll("")
                            .replace('\\', '/'));
        }
    }
}
