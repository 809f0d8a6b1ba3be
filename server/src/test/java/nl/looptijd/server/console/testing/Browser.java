package nl.looptijd.server.console.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import nl.looptijd.server.testing.RunningService;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.springframework.core.io.ClassPathResource;

/** Headless Chromium, found on the PATH. Nothing is downloaded. */
public final class Browser implements AutoCloseable {
  public static final Dimension LAPTOP = new Dimension(1366, 768);
  public static final Dimension TABLET = new Dimension(768, 1024);

  private static final String AXE =
      """
      const done = arguments[arguments.length - 1];
      axe.run({runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'], resultTypes: ['violations'], preload: false})
        .then(found => done(found.violations.map(one => one.id + ': ' + one.nodes.map(node => node.html.slice(0, 150)).join(' '))), failure => done([String(failure)]));
      """;

  private final ChromeDriver driver;
  private final Path downloads;
  private String home;

  private Browser(Path chromium, Path chromedriver, Path downloads) {
    ChromeOptions options = new ChromeOptions().setBinary(chromium.toFile());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage",
        "--no-proxy-server",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption(
        "prefs",
        Map.of(
            "download.default_directory",
            downloads.toString(),
            "credentials_enable_service",
            false));
    options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
    this.downloads = downloads;
    this.driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(chromedriver.toFile()).build(),
            options);
    driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(2));
  }

  /** Skips the test without Chromium, unless {@code -Dlooptijd.browser=required} is given. */
  public static Browser open(Path downloads) {
    Optional<Path> chromium = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<Path> chromedriver = onPath("chromedriver");
    if (chromium.isEmpty() || chromedriver.isEmpty()) {
      String why = "chromium and chromedriver are not both on the PATH.";
      assertThat(System.getProperty("looptijd.browser"))
          .as("The browser tests are required, but " + why)
          .isNotEqualTo("required");
      System.err.println("SKIPPED the browser tests: " + why);
      Assumptions.abort(why);
    }
    return new Browser(chromium.orElseThrow(), chromedriver.orElseThrow(), downloads);
  }

  /** By keyboard alone, in a fresh session. */
  public void signIn(RunningService service, Staff staff, String language) {
    home = "http://127.0.0.1:" + service.admin().port();
    driver.executeCdpCommand("Network.clearBrowserCookies", Map.of());
    resize(LAPTOP);
    go("/language/" + language + "?back=/sign-in");
    checkPage();
    leaving(() -> keys(staff.name(), Keys.TAB, staff.password(), Keys.ENTER));
  }

  public void go(String address) {
    driver.get(home + address);
  }

  public void resize(Dimension size) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of(
            "width", size.width, "height", size.height, "deviceScaleFactor", 1, "mobile", false));
  }

  public String text() {
    return String.valueOf(driver.executeScript("return document.body.innerText"))
        .replaceAll("[\\s\\u00a0]+", " ");
  }

  public WebElement find(String css) {
    return driver.findElement(By.cssSelector(css));
  }

  public int count(String css) {
    return driver.findElements(By.cssSelector(css)).size();
  }

  /** The link, button or summary that begins with these words. */
  public WebElement control(String label) {
    return driver
        .findElements(
            By.xpath(
                "//*[self::a or self::button or self::summary][starts-with(normalize-space(), \""
                    + label
                    + "\")]"))
        .stream()
        .filter(WebElement::isDisplayed)
        .findFirst()
        .orElseThrow(() -> new AssertionError("No " + label + " in " + text()));
  }

  /** Activates it by keyboard, and waits for the next page. */
  public void follow(String label) {
    leaving(() -> control(label).sendKeys(Keys.ENTER));
  }

  public void unfold(String label) {
    control(label).sendKeys(Keys.ENTER);
  }

  public WebElement field(String name) {
    return driver.findElement(By.id(name));
  }

  public void type(String name, String text) {
    field(name).clear();
    field(name).sendKeys(text);
  }

  /** To whatever has the focus. */
  public void keys(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  public void doubleClick(String label) {
    leaving(() -> new Actions(driver).doubleClick(control(label)).perform());
  }

  public void leaving(Runnable action) {
    driver.executeScript("window.left = true");
    action.run();
    await()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(30))
        .atMost(Duration.ofMinutes(2))
        .ignoreExceptions()
        .until(
            () ->
                Boolean.TRUE.equals(
                    driver.executeScript(
                        "return !window.left && document.readyState === 'complete'")));
  }

  public Path download(String label, String extension) {
    control(label).click();
    return await()
        .atMost(Duration.ofMinutes(1))
        .until(
            () ->
                Arrays.stream(downloads.toFile().listFiles())
                    .filter(file -> file.getName().endsWith(extension))
                    .findFirst(),
            Optional::isPresent)
        .orElseThrow()
        .toPath();
  }

  /** axe-core finds nothing, nothing sticks out sideways, and the policy blocked nothing. */
  public void checkPage() {
    try {
      driver.executeScript(new ClassPathResource("axe.min.js").getContentAsString(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String page = driver.getCurrentUrl();
    assertThat((List<?>) driver.executeAsyncScript(AXE)).as("accessibility of " + page).isEmpty();
    assertThat(driver.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
        .as(page + " fits the width")
        .isEqualTo(true);
    assertThat(
            driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage))
        .as("errors on " + page)
        .allMatch(message -> message.matches("(?s).*status of (400|422).*"));
  }

  @Override
  public void close() {
    driver.quit();
  }

  private static Optional<Path> onPath(String... names) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .flatMap(folder -> Arrays.stream(names).map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }
}
