package fmm.report;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.Command;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.print.PrintOptions;

/** The page in Chromium. Skipped without {@code chromium} and {@code chromedriver} on the path, unless {@code -Dfmm.browser}. */
class BrowserTest {
    private static final String NAME = "<script>alert(1)</script>";
    private static ChromeDriver browser;

    @TempDir
    private Path folder;

    private static Optional<File> onPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(place -> new File(place, program))
                .filter(File::canExecute)
                .findFirst();
    }

    @BeforeAll
    static void startBrowser() {
        Assumptions.assumeTrue(Boolean.getBoolean("fmm.browser")
                || (onPath("chromium").isPresent() && onPath("chromedriver").isPresent()));
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium").orElseThrow())
                .addArguments(
                        "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-dev-shm-usage")
                .addArguments("--disable-background-networking", "--disable-component-update", "--disable-sync");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver").orElseThrow())
                        .build(),
                options);
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.quit();
        }
    }

    private void open(String scenario, int width) {
        assertThat(Command.validate(folder, "s.yaml", scenario).status()).isEqualTo(1);
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
        browser.get(folder.resolve("report/index.html").toUri().toString());
    }

    private static long printedPages() {
        String pdf = new String(
                Base64.getDecoder().decode(browser.print(new PrintOptions()).getContent()),
                StandardCharsets.ISO_8859_1);
        return Pattern.compile("/Type /Page\\b").matcher(pdf).results().count();
    }

    @ParameterizedTest
    @ValueSource(ints = {1280, 760, 400})
    void thePageOpensOnWhatFailedAndDrawsEveryPictureInsideItsFrame(int width) {
        String products = """
                  high: {type: swaption, expiry: T1, end: T3, strike: 1.05 atm}
                  "=1+1": {type: bermudan, exercise: [T1, T2], end: T3, strike: atm}
                engines:""";
        open(
                Command.SCENARIO.replace("small", NAME).replace("engines:", products)
                        + "  - {type: convergence, product: atm}\n  - {type: band, product: \"=1+1\", engine: pde, low: 1, high: 2}",
                width);
        assertThat(browser.findElement(By.tagName("h1")).getText()).contains("fail");
        assertThat(browser.findElement(By.cssSelector(".scenario h2")).getText())
                .contains(NAME);
        assertThat(browser.findElement(By.id("not-passed")).getText()).contains("band: =1+1 by pde");
        assertThat(browser.findElement(By.cssSelector(".differences .strip")).getText())
                .contains("=1+1", "fail");
        assertThat(browser.findElement(By.id("not-passed")).getRect().getY()).isLessThan(width > 800 ? 600 : 1100);
        for (String picture : List.of("intervals", "convergence", "smile", "surface", "curve", "boundary", "timings")) {
            assertThat(browser.findElement(By.cssSelector("svg." + picture))
                            .getRect()
                            .getHeight())
                    .as(picture)
                    .isGreaterThan(80);
        }
        assertThat(browser.executeScript("""
                        return [...document.querySelectorAll('svg *')].filter(part => {
                          const own = part.getBoundingClientRect(), frame = part.ownerSVGElement.getBoundingClientRect();
                          return own.width > 0 && (own.left < frame.left - 2 || own.right > frame.right + 2
                            || own.top < frame.top - 2 || own.bottom > frame.bottom + 2);
                        }).map(part => part.outerHTML).join()""")).isEqualTo("");
        assertThat(browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
        assertThat(browser.executeScript(
                        "return document.scripts.length + performance.getEntriesByType('resource').length"))
                .isEqualTo(0L);
        assertThat(printedPages()).isBetween(2L, 5L);
    }

    @Test
    void tenThousandPricesFoldAwayBehindTheOneThatFailed() {
        String products = IntStream.rangeClosed(1, 10_000)
                .mapToObj(n -> "  p%s: {type: swap, start: T1, end: T2, strike: %se-6}\n".formatted(n, n))
                .collect(Collectors.joining());
        open("""
                format: 1
                name: book
                market: {tenor: [0, 1, 2], forwards: 3%}
                model: {volatility: 20%, correlation: 1}
                engines: {exact: {method: closed-form}}
                checks: [{type: band, low: 0.0188525, high: 1}]
                products:
                """ + products, 1280);
        assertThat(browser.findElement(By.cssSelector(".trade > summary")).getText())
                .contains("fail", "p10000");
        assertThat(browser.findElement(By.tagName("body")).getRect().getHeight())
                .isLessThan(10_000);
        assertThat(printedPages()).isLessThan(12);
        browser.findElement(By.cssSelector(".more > summary")).click();
        assertThat(browser.findElement(By.cssSelector(".further tbody tr:last-child"))
                        .getText())
                .contains("pass", "swap");
        assertThat(browser.executeScript("return document.querySelectorAll('.trade, .further tbody tr').length"))
                .isEqualTo(10_000L);
    }

    @Test
    void aBookHasARowForEachTradeWhichOpensToItsCashFlows() {
        open(BookReportTest.book(folder), 1280);

        List<WebElement> rows = browser.findElements(By.cssSelector(".trade > summary"));
        assertThat(rows).hasSize(4);
        assertThat(rows.stream()
                        .map(row -> row.findElements(By.className("n")).get(1).getRect())
                        .map(cell -> cell.getX() + cell.getWidth())
                        .distinct())
                .as("prices line up on the right")
                .hasSize(1);
        assertThat(rows.get(0).findElement(By.className("n")).getCssValue("text-align"))
                .isEqualTo("right");
        assertThat(browser.findElement(By.id("causes")).getRect().getY()).isLessThan(600);
        WebElement flows = browser.findElement(By.cssSelector(".trade table.flows"));
        assertThat(flows.isDisplayed()).isFalse();
        rows.get(0).click();
        assertThat(flows.getText()).contains("fixed", "floating", "amount, USD");
    }
}
