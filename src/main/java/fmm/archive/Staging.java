package fmm.archive;

import fmm.report.Content;
import fmm.report.Digests;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** The hidden folder that new files are written to, before they take the place of the old ones. For any thread. */
final class Staging {
    /** Writes the new files. */
    interface Filling {
        void fill(Staging staging) throws IOException;
    }

    private final Path folder;
    private final Queue<String> names = new ConcurrentLinkedQueue<>();

    Staging(Path folder) {
        this.folder = folder;
    }

    /**
     * Writes a file through to the disk, and returns its SHA-256.
     *
     * @throws UncheckedIOException if it cannot be written
     */
    String write(String name, Content content) {
        try {
            Files.createDirectories(Objects.requireNonNull(path(name).getParent()));
            try (FileChannel channel =
                    FileChannel.open(path(name), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                String digest = Digests.whileWriting(content, Channels.newOutputStream(channel));
                channel.force(true);
                names.add(name);
                return digest;
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    Path path(String name) {
        return folder.resolve(name);
    }

    /** In the order of writing. */
    List<String> names() {
        return List.copyOf(names);
    }
}
