package fmm.input.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import fmm.input.document.Node;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads JSON as a document. A key whose value is null counts as absent. */
public final class JsonFile {
    private final JsonParser parser;
    private final Path file;

    private JsonFile(JsonParser parser, Path file) {
        this.parser = parser;
        this.file = file;
    }

    public static Node parse(String text, Path file) {
        String remedy = "Name a file that fmm wrote, as it wrote it.";
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .build();
        try (JsonParser parser = factory.createParser(text)) {
            if (parser.nextToken() == null) {
                throw new InputException(new Position(file, 1), "the file is empty", remedy);
            }
            JsonFile reader = new JsonFile(parser, file);
            Node document = reader.value();
            if (parser.nextToken() != null) {
                throw new InputException(reader.here(), "there is more after the end of the document", remedy);
            }
            return document;
        } catch (JsonProcessingException malformed) {
            int line = malformed.getLocation() == null
                    ? 0
                    : Math.max(0, malformed.getLocation().getLineNr());
            throw new InputException(
                    new Position(file, line),
                    "this is not valid JSON: "
                            + malformed.getOriginalMessage().replaceFirst("(?s) \\((start marker|for ).*", ""),
                    remedy);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private Position here() {
        return new Position(file, parser.currentTokenLocation().getLineNr());
    }

    private Node value() throws IOException {
        Position position = here();
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<Node> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(value());
            }
            return new Node.Sequence(items, position);
        }
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            List<Node.Entry> entries = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String key = parser.currentName();
                if (parser.nextToken() != JsonToken.VALUE_NULL) {
                    entries.add(new Node.Entry(key, here(), value()));
                }
            }
            return new Node.Mapping(entries, position);
        }
        return new Node.Scalar(parser.getText(), position);
    }
}
