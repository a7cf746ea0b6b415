package fmm.archive;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Replaces a set of files whole or not at all. The new ones are written to a hidden folder and flushed; that folder
 * then takes the old one's place by renaming. A folder that holds other files too, or cannot be renamed, gets the
 * new files moved in one by one, which takes a moment but needs no more space.
 */
final class FolderSwap {
    private static final String NEW = ".fmm-new";
    private static final String PREVIOUS = ".fmm-previous";
    private static final String LOCK = ".fmm-lock";

    private final Path folder;

    FolderSwap(Path folder) throws IOException {
        this.folder = Files.exists(folder)
                ? folder.toRealPath()
                : folder.toAbsolutePath().normalize();
    }

    /** Looks at the folder while no other run changes it. One whose replacement was killed half way is put back first. */
    void inspect(Runnable look) throws IOException {
        if (Files.exists(folder) || Files.exists(hidden(parent(), PREVIOUS))) {
            locked(() -> {
                clearUp();
                look.run();
            });
        }
    }

    private void clearUp() throws IOException {
        if (!Files.exists(folder)) {
            rename(hidden(parent(), PREVIOUS), folder);
        }
        Stream.of(hidden(parent(), NEW), hidden(folder, NEW)).forEach(FolderSwap::deleteQuietly);
        if (Files.exists(folder)) {
            deleteQuietly(hidden(parent(), PREVIOUS));
        }
    }

    /** @param replaceable names the files now in the folder that the new ones replace */
    void replace(Supplier<Set<String>> replaceable, Staging.Filling filling) throws IOException {
        Files.createDirectories(parent());
        locked(() -> {
            clearUp();
            Set<String> old = replaceable.get();
            boolean whole = !Files.exists(folder) || (canBeRenamed() && holdsOnly(old));
            Path staging = Files.createDirectory(hidden(whole ? parent() : folder, NEW));
            try {
                Staging files = new Staging(staging);
                filling.fill(files);
                Uninterrupted.run(() -> {
                    if (!whole || !swap(staging)) {
                        moveIn(staging, files.names(), old);
                    }
                });
            } catch (UncheckedIOException unwritable) {
                throw unwritable.getCause();
            } finally {
                clearUp();
            }
        });
    }

    private void locked(Uninterrupted.Work work) throws IOException {
        LockFile.holding(hidden(Files.isWritable(parent()) ? parent() : folder, LOCK), work);
    }

    private boolean canBeRenamed() throws IOException {
        return Files.isWritable(parent())
                && !Path.of("").toRealPath().startsWith(folder)
                && Files.getFileStore(folder).equals(Files.getFileStore(parent()));
    }

    private boolean holdsOnly(Set<String> names) {
        Set<Path> allowed = new HashSet<>();
        for (String name : names) {
            for (Path path = folder.resolve(name); path != null; path = path.getParent()) {
                allowed.add(path);
            }
        }
        try (Stream<Path> all = Files.walk(folder)) {
            return all.allMatch(path -> path.equals(folder) || allowed.contains(path));
        } catch (IOException | UncheckedIOException unreadable) {
            return false;
        }
    }

    /** False if the system will not rename the folder, as when a program on Windows has a file in it open. */
    private boolean swap(Path staging) throws IOException {
        PosixFileAttributeView permissions = Files.getFileAttributeView(folder, PosixFileAttributeView.class);
        if (permissions != null && Files.exists(folder)) {
            Files.setPosixFilePermissions(staging, permissions.readAttributes().permissions());
        }
        if (Files.exists(folder) && !rename(folder, hidden(parent(), PREVIOUS))) {
            return false;
        }
        Files.move(staging, folder, StandardCopyOption.ATOMIC_MOVE);
        return true;
    }

    private void moveIn(Path staging, List<String> names, Set<String> old) throws IOException {
        for (String name : names) {
            Files.createDirectories(folder.resolve(name).resolve("..").normalize());
        }
        for (String name : names) {
            Files.move(staging.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        }
        for (String name : old) {
            Path stale = folder.resolve(name);
            if (!names.contains(name)
                    && Files.isRegularFile(stale)
                    && stale.toRealPath().startsWith(folder)) {
                Files.delete(stale);
            }
        }
    }

    private static boolean rename(Path from, Path to) throws IOException {
        try {
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
            return true;
        } catch (FileSystemException refused) {
            return false;
        }
    }

    private Path parent() {
        return Objects.requireNonNullElse(folder.getParent(), folder);
    }

    private Path hidden(Path within, String kind) {
        return within.resolve("." + folder.getFileName() + kind);
    }

    /** What cannot be deleted is hidden, and a later run tries again. */
    private static void deleteQuietly(Path tree) {
        try (Stream<Path> all = Files.walk(tree)) {
            all.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        } catch (IOException | UncheckedIOException gone) {
            // Nothing is lost by leaving it.
        }
    }
}
