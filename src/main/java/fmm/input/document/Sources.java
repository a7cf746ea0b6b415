package fmm.input.document;

import fmm.scenario.InputException;
import fmm.scenario.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The files that one run reads. Each is read once and kept, so that the report stores the very bytes that were
 * priced, and a replay can stand its copies in for the originals.
 */
public final class Sources {
    /** In bytes. */
    public static final int LARGEST_FILE = 64 << 20;

    private final Map<Path, byte[]> read = new LinkedHashMap<>();
    private final boolean readsDisk;

    private final int largest;

    private Sources(boolean readsDisk, int largest) {
        this.readsDisk = readsDisk;
        this.largest = largest;
    }

    public static Sources onDisk() {
        return new Sources(true, LARGEST_FILE);
    }

    /** A large book's results are larger than any input. */
    public static Sources forResults() {
        return new Sources(true, 16 * LARGEST_FILE);
    }

    /** These files and no others, whatever is on the disk. */
    public static Sources of(Map<Path, byte[]> files) {
        Sources sources = new Sources(false, 0);
        sources.read.putAll(files);
        return sources;
    }

    /** With a file that is nowhere else. */
    public Sources with(Path file, byte[] content) {
        read.put(file, content.clone());
        return this;
    }

    /** By path as it was named, in the order of reading. */
    public Map<Path, byte[]> files() {
        return Collections.unmodifiableMap(read);
    }

    /** @param askedAt where the file was named, which is where a missing file is reported */
    public String text(Path file, Position askedAt) {
        return Encodings.decode(bytes(file, askedAt), file);
    }

    public byte[] bytes(Path file, Position askedAt) {
        return read.computeIfAbsent(file.normalize(), absent -> fromDisk(file, askedAt));
    }

    public boolean isFolder(Path path) {
        return readsDisk ? Files.isDirectory(path) : read.keySet().stream().anyMatch(file -> isUnder(path, file));
    }

    private static boolean isUnder(Path folder, Path file) {
        Path home = folder.toAbsolutePath().normalize();
        Path place = file.toAbsolutePath().normalize();
        return place.startsWith(home) && !place.equals(home);
    }

    /** At any depth, in the same order on every system. */
    public List<Path> filesIn(Path folder, Predicate<Path> wanted, Position askedAt) {
        Stream<Path> all = readsDisk
                ? Folders.files(folder, askedAt).stream()
                : read.keySet().stream().filter(file -> isUnder(folder, file));
        return all.filter(wanted)
                .sorted(Comparator.comparing(file -> file.toString().replace('\\', '/')))
                .toList();
    }

    private byte[] fromDisk(Path file, Position askedAt) {
        String what = askedAt.file().equals(file) ? "the file" : "'" + file.getFileName() + "'";
        if (!readsDisk || !Files.isRegularFile(file)) {
            throw new InputException(
                    askedAt,
                    what + (readsDisk && Files.exists(file) ? " is not a regular file" : " does not exist"),
                    "Check the path; one inside a file is relative to that file.");
        }
        FileNames.remedyFor(file.toString()).ifPresent(remedy -> {
            throw new InputException(askedAt, what + " has letters beyond ASCII in its path", remedy);
        });
        try {
            if (Files.size(file) > largest) {
                throw new InputException(askedAt, what + " is larger than " + (largest >> 20) + " MB", "Split it.");
            }
            return Files.readAllBytes(file);
        } catch (IOException unreadable) {
            throw new InputException(askedAt, what + " cannot be read", "Check its permissions.");
        }
    }
}
