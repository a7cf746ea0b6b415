package fmm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.Command;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** As under cron. A shell makes the names, as this JVM may have no locale either. */
@EnabledOnOs(OS.LINUX)
class NoLocaleTest {
    @TempDir
    private Path folder;

    /** The launcher as an archive has it, with a jar that only points to the classes under test. */
    @BeforeEach
    void install() throws IOException {
        Command.write(folder, "fmm", Files.readString(Path.of("fmm")));
        Command.write(folder, "config/jvm.options", Files.readString(Path.of("config/jvm.options")));
        Manifest manifest = new Manifest();
        Attributes main = manifest.getMainAttributes();
        main.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        main.put(Attributes.Name.MAIN_CLASS, Main.class.getName());
        main.put(
                Attributes.Name.CLASS_PATH,
                Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                        .map(entry -> Path.of(entry).toUri().toString())
                        .collect(Collectors.joining(" ")));
        new JarOutputStream(
                        Files.newOutputStream(
                                Files.createDirectory(folder.resolve("lib")).resolve("fmm.jar")),
                        manifest)
                .close();
        Command.write(folder, "market.txt", "tenor: [0, 1]\nforwards: 3%\n");
        Command.write(folder, "s.yaml", """
                format: 1
                name: bond
                market: suite/Pr\u00fcfung/market.txt
                model: {volatility: 20%}
                products: {b: {type: bond, maturity: 1}}
                engines: {x: {method: closed-form}}
                checks: [{type: band, low: 0.9, high: 1}]
                """);
        Command.write(
                folder,
                "f.feature",
                "Feature: f\nScenario: f\nGiven the scenario \"../../s.yaml\"\nThen every check passes\n");
    }

    /** {@code $P} is the folder with the umlaut, and {@code $H} the installation. */
    private Command shell(String script) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(
                        "sh",
                        "-c",
                        "H=$PWD; P=suite/$(printf 'Pr\\303\\274fung'); mkdir -p $P; mv market.txt f.feature $P; "
                                + script)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().keySet().retainAll(Set.of("PATH"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Command(process.waitFor(), out, "");
    }

    @ParameterizedTest
    @ValueSource(strings = {":", "export LC_ALL=C", "export LANG=xx_XX.UTF-8"})
    void theLauncherWorks(String locale) throws Exception {
        Command run = shell(locale + "; sh fmm validate $P --out $P/out && cd $P && sh $H/fmm replay out");
        assertThat(run.status()).as(run.out()).isZero();
        assertThat(run.out()).contains("PASS  f  (suite/Pr\u00fcfung/f.feature)", "CONFIRMED");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"fmm validate $P", "fmm validate suite", "fmm validate s.yaml", "cd $P; fmm validate f.feature"})
    void theJarAloneSaysWhatToSet(String command) throws Exception {
        Command run = shell("fmm() { LC_ALL=C $JAVA_HOME/bin/java -jar $H/lib/fmm.jar \"$@\"; }; " + command);
        assertThat(run.status()).as(run.out()).isEqualTo(2);
        assertThat(run.out()).contains("LC_ALL=C.UTF-8").doesNotContain("Exception");
    }
}
