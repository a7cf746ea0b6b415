package fmm.archive;

import fmm.numerics.Figures;
import fmm.report.ReportFiles;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import fmm.scenario.Problems;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The folder that a run's report goes to. No file in it is touched unless it is as an earlier report put it there. */
public record ReportFolder(Path folder) {
    /** What a report holds even if its manifest lists nothing. */
    private static final List<String> ALWAYS_OWN =
            List.of(ReportFiles.PAGE, ReportFiles.RESULTS, ReportFiles.JUNIT, Manifest.FILE);

    public Path page() {
        return folder.resolve(ReportFiles.PAGE);
    }

    /** Refuses a folder whose report holds the results that the run is to be compared with. */
    public void requireApartFrom(Path baseline) {
        if (earlierFiles().stream().anyMatch(name -> isSame(baseline, folder.resolve(name)))) {
            throw new InputException(
                    Position.of(folder),
                    "the report would replace " + baseline + ", which is this run's baseline",
                    "Choose another folder with --out, or store the baseline elsewhere with 'fmm approve'.");
        }
    }

    private static boolean isSame(Path file, Path other) {
        try {
            return Files.isSameFile(file, other);
        } catch (IOException absent) {
            return false;
        }
    }

    /** Refuses, before any work is done, a folder that cannot take the report or would lose by it. */
    public void requireUsable() {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw refuse("the report cannot go here, as " + existing + " is not a folder that can be written to");
        }
        try {
            new FolderSwap(folder).inspect(this::requireNothingToLose);
        } catch (IOException failure) {
            throw cannotWrite(failure);
        }
    }

    private void requireNothingToLose() {
        if (ALWAYS_OWN.stream().map(folder::resolve).noneMatch(Files::exists)) {
            return;
        }
        if (!holdsReport()) {
            throw refuse("the report would overwrite files that are not from an earlier report");
        }
        if (!Files.exists(folder.resolve(Manifest.FILE))) {
            throw new InputException(
                    Position.of(folder),
                    "the report would replace a baseline: the " + ReportFiles.RESULTS + " here has no " + Manifest.FILE
                            + " beside it",
                    "To compare with it, use --baseline and another --out. To replace it, use 'fmm approve'.");
        }
        List<String> edited =
                new Problems().attempt(() -> StoredReport.open(folder).edited()).orElse(List.of(Manifest.FILE));
        if (!edited.isEmpty()) {
            throw new InputException(
                    Position.of(folder),
                    "the report would replace what has been edited since the last one was written: "
                            + Figures.some(edited),
                    (edited.contains(Manifest.FILE)
                                    ? "Move the folder away"
                                    : "Move that out of the folder or delete it")
                            + ", or choose another folder with --out.");
        }
    }

    private boolean holdsReport() {
        try (Stream<String> lines = Files.lines(folder.resolve(ReportFiles.RESULTS))) {
            String start = lines.limit(3).collect(Collectors.joining());
            return start.contains("\"format\"") && start.contains("\"verdict\"");
        } catch (IOException | UncheckedIOException unreadable) {
            return false;
        }
    }

    /** Refuses to go on if a file that is not as the earlier report left it is in the way of a new one. */
    void write(Staging.Filling report) {
        try {
            new FolderSwap(folder).replace(this::earlierFiles, staging -> {
                report.fill(staging);
                // Again, as a run can take long enough for someone to save a file.
                requireNothingToLose();
                Set<String> own = earlierFiles();
                for (String name : staging.names()) {
                    Path file = folder.resolve(name);
                    if (!own.contains(name)
                            && Files.exists(file, LinkOption.NOFOLLOW_LINKS)
                            && !areEqual(file, staging.path(name))) {
                        throw refuse("the report would overwrite " + name + ", which is not from an earlier report");
                    }
                }
            });
        } catch (IOException failure) {
            throw cannotWrite(failure);
        }
    }

    private Set<String> earlierFiles() {
        Set<String> own = new HashSet<>();
        if (holdsReport()) {
            own.addAll(ALWAYS_OWN);
            new Problems().check(() -> own.addAll(StoredReport.open(folder).files()));
        }
        return own;
    }

    private static boolean areEqual(Path file, Path other) {
        try {
            return Files.mismatch(file, other) < 0;
        } catch (IOException unreadable) {
            return false;
        }
    }

    private InputException cannotWrite(IOException failure) {
        return new InputException(
                Position.of(folder),
                "the report cannot be written: " + failure.getMessage(),
                "Free some space, or choose another folder with --out. An earlier report there is as it was.");
    }

    private InputException refuse(String cause) {
        return new InputException(Position.of(folder), cause, "Choose another folder with --out.");
    }
}
