package fmm.archive;

import fmm.engine.Cluster;
import fmm.input.document.Field;
import fmm.input.document.FileNames;
import fmm.input.document.Sources;
import fmm.input.grammar.Numbers;
import fmm.input.json.JsonFile;
import fmm.report.Digests;
import fmm.report.Provenance;
import fmm.report.ReportFiles;
import fmm.run.SourceNames;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** A report folder, opened through its manifest. Nothing outside the folder is read. */
public final class StoredReport {
    private final Path folder;
    private final Field manifest;
    private final Map<String, byte[]> verified = new HashMap<>();

    private StoredReport(Path folder, Field manifest) {
        this.folder = folder;
        this.manifest = manifest;
    }

    /** @throws InputException if the folder has no manifest that can be read */
    public static StoredReport open(Path folder) {
        Path file = folder.resolve(Manifest.FILE);
        if (!Files.isRegularFile(file)) {
            throw new InputException(
                    Position.of(folder),
                    "this is not a report, as it has no " + Manifest.FILE,
                    "Name a folder that 'fmm validate' wrote.");
        }
        Field manifest =
                new Field("the manifest", JsonFile.parse(Sources.forResults().text(file, Position.of(file)), file));
        manifest.requireFormat(Manifest.FORMAT);
        return new StoredReport(folder, manifest);
    }

    /** The version and commit that made it. */
    public String build() {
        return build(
                manifest.member("version").text(),
                manifest.peek("commit").map(Field::text).orElse("unknown"));
    }

    public static String build(String version, String commit) {
        return "fmm " + version + " (commit " + commit + ")";
    }

    /** @throws InputException if the report is from a version that kept no inputs */
    public Request request() {
        return Request.read(manifest.peek("request")
                .orElseThrow(() -> manifest.refuse(
                        "is from " + build() + ", which kept no inputs or hashes",
                        "Run the original files with --baseline " + folder.resolve(ReportFiles.RESULTS)
                                + " instead.")));
    }

    private List<Field> entries(String... lists) {
        return Stream.of(lists)
                .flatMap(list -> manifest.peek(list).stream())
                .flatMap(list -> list.items().stream())
                .toList();
    }

    /** All that the manifest lists, by path from the folder. */
    List<String> files() {
        return entries("inputs", "outputs").stream().map(this::name).toList();
    }

    List<String> outputs() {
        return entries("outputs").stream().map(this::name).toList();
    }

    /** The files that are there, but no longer as they were written. None is known of a manifest without hashes. */
    List<String> edited() {
        return entries("inputs", "outputs").stream()
                .filter(entry -> entry.peek("sha256")
                        .filter(hash -> isOtherThan(folder.resolve(name(entry)), hash.text()))
                        .isPresent())
                .map(this::name)
                .toList();
    }

    private static boolean isOtherThan(Path file, String hash) {
        try {
            return Files.isRegularFile(file)
                    && !Digests.whileWriting(out -> Files.copy(file, out), OutputStream.nullOutputStream())
                            .equals(hash);
        } catch (IOException unreadable) {
            return true;
        }
    }

    /** As the page tells it. */
    Provenance provenance() {
        return new Provenance(
                manifest.member("version").text(),
                manifest.member("commit").text(),
                manifest.member("java").text(),
                manifest.member("system").text(),
                manifest.member("kernel").text(),
                manifest.member("started").text(),
                manifest.peek("cluster").map(StoredReport::usage).orElse(null));
    }

    private static Cluster.Usage usage(Field cluster) {
        return new Cluster.Usage(
                cluster.member("software").text(),
                cluster.member("master").text(),
                cluster.member("application").text(),
                Numbers.any(cluster.member("startSeconds")),
                cluster.member("executors").items().stream()
                        .map(each -> new Cluster.Executor(
                                each.member("id").text(),
                                each.member("host").text(),
                                each.member("java").text(),
                                each.member("system").text(),
                                each.member("kernel").text(),
                                (long) Numbers.any(each.member("tasks")),
                                Numbers.any(each.member("seconds"))))
                        .toList());
    }

    /** The engines' times, by scenario, source and engine. Scenarios that share a name and a file are in their order. */
    Map<List<String>, List<Double>> seconds() {
        Map<List<String>, List<Double>> seconds = new HashMap<>();
        for (Field work : entries("engines")) {
            seconds.computeIfAbsent(
                            Stream.of("scenario", "source", "engine")
                                    .map(key -> work.member(key).node().toText())
                                    .toList(),
                            key -> new ArrayList<>())
                    .add(Numbers.notNegative(work.member("seconds")));
        }
        return seconds;
    }

    /** The path of the file that the results call so. One that was not kept goes by that name. */
    Path original(String source) {
        return entries("inputs").stream()
                .filter(entry -> entry.member("source").text().equals(source))
                .map(StoredReport::original)
                .findFirst()
                .orElseGet(() -> path(manifest.withText(source)));
    }

    private String name(Field entry) {
        Field name = entry.member("file");
        Path home = folder.toAbsolutePath().normalize();
        if (!name.path().toAbsolutePath().normalize().startsWith(home)) {
            throw name.refuseText("which lies outside the report", "Restore the manifest that fmm wrote.");
        }
        return name.text();
    }

    /** Reads every listed file, and returns a line for each that is not what was written. */
    public List<String> alterations() {
        List<String> found = new ArrayList<>();
        for (Field entry : entries("inputs", "outputs")) {
            String name = name(entry);
            Path file = folder.resolve(name);
            if (!Files.isRegularFile(file)) {
                found.add(name + " is missing");
                continue;
            }
            byte[] bytes = Sources.forResults().bytes(file, Position.of(file));
            if (Digests.of(bytes).equals(entry.member("sha256").text())) {
                verified.put(name, bytes);
            } else {
                found.add(name + " has been altered: its SHA-256 is not the one in " + Manifest.FILE);
            }
        }
        if (!files().contains(ReportFiles.RESULTS)) {
            found.add(Manifest.FILE + " has been altered: it does not list " + ReportFiles.RESULTS);
        }
        return found;
    }

    /** The copies, under the originals' paths. Like the next two, it is for a report without {@link #alterations}. */
    public Sources inputs() {
        Map<Path, byte[]> copies = new LinkedHashMap<>();
        entries("inputs").forEach(entry -> copies.put(original(entry), content(name(entry))));
        return Sources.of(copies);
    }

    public SourceNames names() {
        Map<Path, String> names = new HashMap<>();
        entries("inputs")
                .forEach(entry ->
                        names.put(original(entry), entry.member("source").text()));
        return new SourceNames(path -> names.getOrDefault(path, SourceNames.withSlashes(path)));
    }

    public String results() {
        return new String(content(ReportFiles.RESULTS), StandardCharsets.UTF_8);
    }

    byte[] content(String name) {
        return Objects.requireNonNull(verified.get(name));
    }

    private static Path original(Field entry) {
        return path(entry.member("path"));
    }

    private static Path path(Field name) {
        try {
            return Path.of(name.node().toText());
        } catch (InvalidPathException invalid) {
            throw name.refuseText(
                    "which this system does not allow as a path",
                    FileNames.remedyFor(name.text()).orElse("Replay on the kind of system that made the report."));
        }
    }
}
