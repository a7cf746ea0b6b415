package fmm.cli;

import fmm.scenario.Problem;
import fmm.scenario.Scenario;
import fmm.suite.Extensions;
import fmm.suite.Suite;
import fmm.suite.SuiteReader;
import fmm.suite.TagFilter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** The files and tags that choose a suite. */
final class SuiteOptions {
    static final String NO_USUAL_FOLDER =
            "Nothing to run: there is no 'scenarios' or 'features' folder here. Name the files or folders, or start with 'fmm init'.";

    @Parameters(
            paramLabel = "PATH",
            description =
                    "Scenario (.yaml, .yml) or .feature files, or folders of them (default: scenarios and features, less those tagged slow).")
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = "--tags",
            paramLabel = "EXPR",
            converter = Tags.class,
            description = "Takes only scenarios whose tags fit, as in \"paper and not slow\".")
    private TagFilter tags = TagFilter.ALL;

    TagFilter filter() {
        return paths.isEmpty() ? tags.withoutSlow() : tags;
    }

    /** Scenarios without checks are refused. */
    Suite load(ThreadsOption threads) {
        return new SuiteReader(filter(), Scenario::requireChecks, Extensions.NONE, threads.count())
                .read(orUsualFolders(paths));
    }

    static List<Path> orUsualFolders(List<Path> named) {
        return named.isEmpty()
                ? Stream.of("scenarios", "features")
                        .map(Path::of)
                        .filter(Files::exists)
                        .toList()
                : named;
    }

    String whyNothingRan(Suite suite, List<Problem> problems) {
        if (!problems.isEmpty()) {
            return "Nothing was run, and no report was written.";
        }
        return suite.filteredOut().isEmpty()
                ? NO_USUAL_FOLDER
                : "Nothing to run: no scenario fits the tags \"" + filter() + "\". Change --tags, or name the files.";
    }

    static final class Tags implements ITypeConverter<TagFilter> {
        @Override
        public TagFilter convert(String text) {
            try {
                return new TagFilter(text);
            } catch (IllegalArgumentException malformed) {
                throw new TypeConversionException(malformed.getMessage());
            }
        }
    }
}
