package fmm.input.yaml;

import fmm.input.document.Sources;
import fmm.numerics.Figures;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import fmm.scenario.Problems;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.reader.ReaderException;

/** The parser's events, with its complaints turned into refusals. */
final class YamlEvents implements Iterator<Event> {
    /** The parser's time grows as the square of a value's length. */
    private static final int LONGEST_VALUE = 1_000_000;

    private final Path file;
    private final String text;
    private final Iterator<Event> parser;
    private int line = 1;
    private int readSinceEvent;

    YamlEvents(Path file, String text) {
        this.file = file;
        this.text = text;
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Sources.LARGEST_FILE);
        parser = new Yaml(options).parse(new MeteredReader(text)).iterator();
    }

    /** YAML allows a tab wherever it does not indent, but the parser does not. A text that it takes is left as it is. */
    static String withTabsAsSpaces(String text) {
        if (text.indexOf('\t') >= 0
                && new Problems()
                        .attempt(() -> new YamlEvents(Path.of(""), text).drain())
                        .isEmpty()) {
            return Stream.of(text.split("\n", -1))
                    .map(line -> {
                        int indent = line.isBlank() || line.strip().startsWith("#")
                                ? 0
                                : line.length() - line.stripLeading().length();
                        return line.substring(0, indent)
                                + line.substring(indent).replace('\t', ' ');
                    })
                    .collect(Collectors.joining("\n"));
        }
        return text;
    }

    private Event drain() {
        Event last = next();
        while (!last.is(Event.ID.StreamEnd)) {
            last = next();
        }
        return last;
    }

    @Override
    public boolean hasNext() {
        return parser.hasNext();
    }

    @Override
    public Event next() {
        try {
            Event event = parser.next();
            line = event.getEndMark().getLine() + 1;
            readSinceEvent = 0;
            return event;
        } catch (MarkedYAMLException malformed) {
            Mark start = malformed.getContextMark();
            String context = start == null || malformed.getContext() == null
                    ? ""
                    : " (%s that starts on line %s)".formatted(malformed.getContext(), start.getLine() + 1);
            throw new InputException(
                    new Position(file, malformed.getProblemMark().getLine() + 1),
                    "this is not valid YAML: " + malformed.getProblem() + context,
                    "Check the brackets and the indentation (spaces, not tabs), and quote text that holds ': ' or '#'.");
        } catch (ReaderException unprintable) {
            String before = text.substring(0, Math.max(0, text.indexOf(unprintable.getCodePoint())));
            throw new InputException(
                    new Position(
                            file,
                            1 + (int) before.chars().filter(c -> c == '\n').count()),
                    "YAML does not allow the character U+%04X".formatted(unprintable.getCodePoint()),
                    "Remove it.");
        } catch (YAMLException | IllegalArgumentException unreadable) {
            throw new InputException(
                    new Position(file, line),
                    "this is not valid YAML: " + unreadable.getMessage(),
                    "Check what follows, and any escapes between double quotation marks.");
        }
    }

    private final class MeteredReader extends StringReader {
        MeteredReader(String source) {
            super(source);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            readSinceEvent += length;
            if (readSinceEvent > LONGEST_VALUE) {
                throw new InputException(
                        new Position(file, line),
                        "a value or a comment here is longer than " + Figures.count(LONGEST_VALUE, "character"),
                        "Shorten it, or close its quotation mark.");
            }
            return super.read(buffer, offset, length);
        }
    }
}
