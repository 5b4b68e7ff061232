package org.clausecheck.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.clausecheck.Fixtures;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Drives the web page in a real browser. */
@QuarkusTest
class PageTest {
  private ChromeDriver browser;

  private static Optional<File> onPath(String... names) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(folder -> Arrays.stream(names).map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst();
  }

  @BeforeEach
  void open() {
    Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<File> driver = onPath("chromedriver");
    if (chromium.isEmpty() || driver.isEmpty()) {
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
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver.get()).build(), options);
    browser.get("http://127.0.0.1:" + RestAssured.port + "/");
    waitFor("body[data-ready]", "Check a file");
  }

  @AfterEach
  void close() {
    if (browser != null) {
      browser.quit();
    }
  }

  private WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private void waitFor(String selector, String text) {
    new WebDriverWait(browser, Duration.ofSeconds(60), Duration.ofMillis(50))
        .ignoring(StaleElementReferenceException.class)
        .until(page -> find(selector).getDomProperty("textContent").contains(text));
  }

  private void assertNoComplaints() {
    assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
  }

  @Test
  void checksAnExampleAndAnUploadAndFiltersThem(@TempDir Path folder) throws IOException {
    find("#example").sendKeys("belgrade-beam");
    waitFor("#file-report", "links at 240 mm or closer");
    find("#file-annex").sendKeys("EN");
    waitFor("#file-status", ": pass");

    Path hostile =
        Files.writeString(
            folder.resolve("a.csv"),
            Files.readString(Path.of("docs/examples/tables/schedule.csv"))
                + "<img src=x onerror=alert(1)>,beam\n");
    find("#files")
        .sendKeys(
            hostile + "\n" + Path.of("docs/examples/tables/etabs-forces.csv").toAbsolutePath());
    waitFor("#file-report .overview", "<img src=x");
    assertThat(browser.findElements(By.tagName("img"))).isEmpty();
    find("[data-filter=verdict]").sendKeys("fail");
    assertThat(browser.findElements(By.cssSelector("#file .overview tbody tr:not([hidden]) th")))
        .extracting(WebElement::getText)
        .containsExactly("B2");

    browser.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", folder.toString()));
    find("#downloads [value=csv]").sendKeys(Keys.ENTER);
    new WebDriverWait(browser, Duration.ofSeconds(60))
        .until(page -> Files.exists(folder.resolve("clausecheck.csv")));
    assertThat(Files.readString(folder.resolve("clausecheck.csv"))).contains("B2,beam,fail");
    assertNoComplaints();
  }

  @Test
  void theFormFollowsTheTypingOnANarrowScreen() {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 375, "height", 700, "deviceScaleFactor", 1, "mobile", false));
    find("nav [href='#form']").sendKeys(Keys.ENTER);
    waitFor("#form-status", "PASS");
    find("#field-V_Ed").sendKeys(Keys.chord(Keys.CONTROL, "a"), "400");
    waitFor("#form-status", "FAIL");
    assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
        .isLessThanOrEqualTo(375);
    find("#field-b_w").sendKeys(Keys.BACK_SPACE);
    waitFor("#field-b_w-error", "did you mean 30 cm?");
    assertThat(find("#field-b_w").getDomAttribute("aria-invalid")).isEqualTo("true");
    for (String type : Fixtures.PRODUCT.library().catalogue().typeNames()) {
      find("#type [value=" + type + "]").click();
      if (!type.equals("beam")) {
        waitFor("#form-report summary .small", type);
        waitFor("#form-status", "PASS");
      }
    }
    assertNoComplaints();
  }

  @Test
  void browsesAnnexesAndChecks() {
    find("nav [href='#annexes']").sendKeys(Keys.ENTER);
    find("#other").sendKeys("RS");
    waitFor("#annex-table", "V_Rd_max_bands");
    find("nav [href='#checks']").sendKeys(Keys.ENTER);
    find("#check-search").sendKeys("9.2.2(6)");
    assertThat(find("#check-table tbody").getText())
        .contains("link-spacing")
        .doesNotContain("shear-links");
    assertNoComplaints();
  }
}
