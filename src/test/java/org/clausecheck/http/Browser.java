package org.clausecheck.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.RestAssured;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clausecheck.tables.Shipped;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Chromium on the service's web page. */
final class Browser implements AutoCloseable {
  private final ChromeDriver driver;

  Browser() {
    this(RestAssured.port);
  }

  Browser(int port) {
    Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<File> program = onPath("chromedriver");
    if (chromium.isEmpty() || program.isEmpty()) {
      assertThat(System.getProperty("browser.required"))
          .as("a browser is required, but chromium or chromedriver is not on the PATH")
          .isNull();
      System.err.println("SKIPPED: the browser tests need chromium and chromedriver on the PATH");
      Assumptions.abort("no browser is installed");
    }
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(chromium.get())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--window-size=1280,900");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(program.get()).build(),
            options);
    open("http://127.0.0.1:" + port + "/");
  }

  private static Optional<File> onPath(String... names) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(folder -> Arrays.stream(names).map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst();
  }

  void open(String address) {
    driver.get("about:blank");
    driver.get(address);
    waitFor("body[data-ready]", "Clausecheck");
  }

  String address() {
    return driver.getCurrentUrl();
  }

  void resize(int width) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 850, "deviceScaleFactor", 1, "mobile", false));
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  List<String> texts(String selector) {
    return driver.findElements(By.cssSelector(selector)).stream()
        .map(node -> node.getDomProperty("textContent"))
        .toList();
  }

  void press(String selector) {
    find(selector).sendKeys(Keys.ENTER);
  }

  void type(String selector, String text) {
    find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
  }

  void choose(String selector, String value) {
    find(selector + " [value='" + value + "']").click();
  }

  void upload(String selector, Path file) {
    find(selector).sendKeys(file.toAbsolutePath().toString());
  }

  void waitFor(String selector, String text) {
    new WebDriverWait(driver, Duration.ofSeconds(90), Duration.ofMillis(50))
        .ignoring(StaleElementReferenceException.class)
        .withMessage(
            () ->
                selector
                    + " lacks '"
                    + text
                    + "'; the page says: "
                    + texts("[role=status]")
                    + driver.manage().logs().get("browser").getAll())
        .until(
            page ->
                find(selector).isDisplayed()
                    && find(selector).getDomProperty("textContent").contains(text));
  }

  Path download(String format, Path folder) {
    driver.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", folder.toString()));
    press("#downloads [value=" + format + "]");
    Path file = folder.resolve("clausecheck." + format);
    new WebDriverWait(driver, Duration.ofSeconds(90), Duration.ofMillis(50))
        .until(page -> file.toFile().length() > 0);
    return file;
  }

  /** At the width of a desk and of a phone: axe finds nothing, and nothing runs off the side. */
  void assertAccessible(String name) throws IOException {
    driver.executeScript(Shipped.text("axe.min.js"));
    for (int width : new int[] {390, 1366}) {
      resize(width);
      if (System.getProperty("shots") != null) {
        Files.write(
            Path.of(System.getProperty("shots"), name + "-" + width + ".png"),
            driver.getScreenshotAs(OutputType.BYTES));
      }
      assertThat(
              driver.executeAsyncScript(
                  "axe.run().then(found => arguments[0](found.violations.map(one => one.id + ' at ' + one.nodes[0].target).join('; ')))"))
          .as("%s at %d px", name, width)
          .isEqualTo("");
      assertThat((Long) driver.executeScript("return document.documentElement.scrollWidth"))
          .as("%s at %d px", name, width)
          .isLessThanOrEqualTo(width);
    }
  }

  /** A refused request is logged by the browser, and is no fault of the page. */
  void assertNoComplaints() {
    assertThat(driver.manage().logs().get("browser").getAll())
        .allMatch(entry -> entry.getMessage().matches(".*status of 4(00|22).*"));
  }

  @Override
  public void close() {
    driver.quit();
  }
}
