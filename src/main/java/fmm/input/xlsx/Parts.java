package fmm.input.xlsx;

import fmm.input.xml.XmlCursor;
import fmm.numerics.Figures;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import java.io.BufferedReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The XML documents that a workbook is zipped from. Nothing is unpacked to the disk, or held whole. */
final class Parts {
    private static final long LARGEST_UNPACKED = 256L << 20;
    private static final int MOST_ITEMS = 2_000_000;

    /** @param type the last word of what the target is to its source, as in {@code worksheet} */
    record Link(String id, String type, String target) {}

    private final Path file;
    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    Parts(byte[] bytes, Path file) {
        this.file = file;
        try {
            zip = ZipFile.builder()
                    .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                    .get();
        } catch (IOException | IllegalArgumentException broken) {
            throw damaged("it cannot be unpacked");
        }
        Collections.list(zip.getEntries())
                .forEach(entry -> entries.put(entry.getName().replace('\\', '/'), entry));
        if (entries.values().stream().mapToDouble(ZipArchiveEntry::getSize).reduce(0, Double::sum) > LARGEST_UNPACKED) {
            throw tooLarge("unpacks to more than " + (LARGEST_UNPACKED >> 20) + " MB");
        }
    }

    InputException damaged(String reason) {
        return new InputException(
                new Position(file, 1),
                "the workbook is damaged, as " + reason,
                "Open it in a spreadsheet, and save it again.");
    }

    InputException tooLarge(String cause) {
        return new InputException(
                new Position(file, 1),
                "the workbook " + cause,
                "Save the sheets that the scenario needs in a workbook of their own.");
    }

    <T> void addWithinLimit(List<T> items, T item) {
        if (items.size() >= MOST_ITEMS) {
            throw tooLarge("has more than " + Figures.count(MOST_ITEMS, "text") + ", styles or merged ranges");
        }
        items.add(item);
    }

    boolean has(String part) {
        return entries.containsKey(part);
    }

    /** Stops at every start and end tag. */
    void walk(String part, Consumer<XmlCursor> reader) {
        ZipArchiveEntry entry = entries.get(part);
        if (entry == null) {
            throw damaged("it lacks " + part);
        }
        try (Reader text = new BufferedReader(new InputStreamReader(unpacked(entry), StandardCharsets.UTF_8))) {
            text.mark(1);
            if (text.read() != '\uFEFF') {
                text.reset();
            }
            XmlCursor xml = new XmlCursor(text);
            while (xml.next()) {
                reader.accept(xml);
            }
        } catch (XmlCursor.Malformed broken) {
            throw damaged(part + " " + broken.getMessage());
        } catch (IOException | NumberFormatException broken) {
            throw damaged(part + " cannot be read");
        }
    }

    /** Held to the size and the checksum that the archive states, so that neither can lie. */
    private InputStream unpacked(ZipArchiveEntry entry) throws IOException {
        CRC32 checksum = new CRC32();
        return new FilterInputStream(zip.getInputStream(entry)) {
            private long left = entry.getSize();

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int read = super.read(buffer, offset, length);
                checksum.update(buffer, offset, Math.max(read, 0));
                left -= Math.max(read, 0);
                if (left < 0 || (read < 0 && checksum.getValue() != entry.getCrc())) {
                    throw damaged(entry.getName() + " is not what was packed");
                }
                return read;
            }
        };
    }

    /** @param part empty for the archive itself */
    List<Link> linksOf(String part) {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        List<Link> links = new ArrayList<>();
        walk(folder + "_rels/" + part.substring(folder.length()) + ".rels", xml -> {
            if (xml.starts("Relationship")) {
                String type = xml.attribute("Type");
                String target = xml.attribute("Target");
                addWithinLimit(
                        links,
                        new Link(
                                xml.attribute("Id"),
                                type.substring(type.lastIndexOf('/') + 1),
                                target.startsWith("/") ? target.substring(1) : folder + target));
            }
        });
        return links;
    }
}
