package giveway.live.page;

import static giveway.live.page.Sites.PLANT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import giveway.geometry.Point;
import giveway.geometry.Pose;
import giveway.live.page.Samples.Robot;
import giveway.live.status.Condition;
import giveway.live.status.Notice;
import giveway.live.status.Overview;
import giveway.live.status.Overview.JobView;
import giveway.live.status.Overview.RobotView;
import giveway.live.status.Overview.StrangerView;
import giveway.region.Regions;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The page in Chromium. Places are read off the screen, against the numbers on the axes. */
class PageInBrowserTest {
  private static Browser browser;
  private final AtomicReference<Overview> latest = new AtomicReference<>();
  private LivePage page;

  @BeforeAll
  static void startBrowser() {
    browser = new Browser();
  }

  @AfterAll
  static void quitBrowser() {
    browser.close();
  }

  @AfterEach
  void theConsoleIsSilent() {
    browser.leave();
    page.close();
    assertThat(browser.console()).isEmpty();
  }

  private void open(Regions site, Overview first) throws IOException {
    latest.set(first);
    page = LivePage.start(site, 0, latest::get);
    browser.resize(1400, 1000);
    browser.open(page.address());
  }

  private static void assertOne(List<double[]> found, double... expected) {
    assertThat(found).hasSize(1);
    assertThat(found.get(0)).containsExactly(expected, within(0.05));
  }

  @Test
  void showsTheFloorAndItsTables() throws IOException {
    open(PLANT, Samples.shift());

    assertOne(browser.poses(".body[data-name='Lifts.1']"), 22, 0, 0);
    assertOne(browser.bounds(".body[data-name='Lifts.1']"), 21, -0.55, 23.9, 0.55);
    assertOne(browser.poses(".body[data-name='Tugs.1']"), 44, 14, 90);
    assertOne(browser.poses(".cart:nth-child(2)"), 44, 11.9, 90);
    assertOne(browser.poses(".cart:nth-child(3)"), 44, 9.7, 90);
    assertOne(browser.ends(".base[data-name='Lifts.1']"), 22, 0, 32, 0);
    assertOne(browser.ends(".horizon[data-name='Lifts.1']"), 32, 0, 32, -5);
    assertOne(browser.ends(".waits[data-from='Lifts.2'] > :last-child"), 22, 0, 22, 0);
    assertOne(browser.ends(".stage .closure"), 22, 0, 22, 8);
    assertOne(browser.bounds(".stranger"), 6, 10, 10, 14);
    assertThat(browser.count(".vehicle[data-loaded=true][data-name='Lifts.1']")).isOne();
    assertThat(browser.texts(".name"))
        .containsExactlyInAnyOrder(
            "Lifts.1",
            "Lifts.2",
            "Lifts.3 (silent)",
            "Lifts.4 (absent)",
            "Tugs.1",
            "other/9 (stranger)");
    assertThat(browser.texts("#legend li"))
        .contains("base: released", "one-way link", "station", "home");

    assertThat(browser.texts("h1, header dd"))
        .containsExactly("Plant", "Working", "1:02:03", "6 of 9", "connected");
    assertThat(browser.text("#caution")).contains("no certified safety system");
    assertThat(browser.rows("#vehicles tbody tr"))
        .containsExactly(
            List.of("Lifts.3", "acme/Lifts.3", "silent", "driving", "", ""),
            List.of("", "other/9", "stranger", "", "", ""),
            List.of("Lifts.1", "acme/Lifts.1", "ready", "driving, loaded", "7", ""),
            List.of("Lifts.2", "acme/Lifts.2", "ready", "waiting", "", "Lifts.1"),
            List.of("Lifts.4", "", "absent", "", "", ""),
            List.of("Tugs.1", "acme/Tugs.1", "ready", "driving", "", ""));
    assertThat(browser.rows("#jobs tbody tr"))
        .containsExactly(
            List.of("7", "RackA", "Outbound", "carrying", "Lifts.1", "1:00:00"),
            List.of("8", "Inbound", "RackC", "waiting", "", "1:01:01"));
    assertThat(browser.rows("#notices tbody tr"))
        .containsExactly(
            List.of("1:01:40", "warning", "Lifts.3 has not been heard for 10 s."),
            List.of("0:00:00", "note", "Work has begun."));
  }

  @Test
  void followsChangesAndHasABannerWhileARobotIsAstray() throws IOException {
    open(PLANT, Samples.shift());
    assertThat(browser.text("#astray")).isEmpty();

    latest.set(
        Samples.of(
            new Robot(PLANT, "Lifts.1").at(new Pose(25, 3, -1)).in(Condition.ASTRAY).view(),
            new Robot(PLANT, "Lifts.2").at("S1", 0).in(Condition.PAUSED).view(),
            new Robot(PLANT, "Lifts.3").at("R2", 0).in(Condition.STOPPED).view()));
    browser.await("#astray:not([hidden])");
    assertThat(browser.text("#astray")).startsWith("Lifts.1 is astray.");
    assertOne(browser.poses(".body[data-name='Lifts.1']"), 25, 3, Math.toDegrees(-1));
    assertThat(browser.texts(".name"))
        .containsExactly("Lifts.1 (astray)", "Lifts.3 (stopped)", "Lifts.2 (paused)");
    assertThat(browser.count(".mark")).isEqualTo(3);
    assertThat(
            browser.count(
                ".stage :is(.base, .horizon, .waits, .closure, .stranger, .cart), #jobs td"))
        .isZero();

    latest.set(Samples.shift());
    browser.await(".cart");
    assertThat(browser.text("#astray")).isEmpty();
  }

  @Test
  void placesStayTrueUnderAZoomAndInANarrowWindow() throws IOException {
    open(PLANT, Samples.shift());
    browser.click(".zoom-in");
    browser.click(".zoom-in");
    browser.click("#vehicles [data-name='Tugs.1'] button");
    browser.await(".name[data-name='Tugs.1']");
    assertThat(browser.count(".vehicle.chosen[data-name='Tugs.1']")).isOne();
    assertThat(browser.count(".name[data-name='Lifts.2']")).as("out of view").isZero();
    assertOne(browser.poses(".body[data-name='Tugs.1']"), 44, 14, 90);

    browser.resize(400, 800);
    browser.await(
        "a narrow map",
        () -> browser.holds("document.querySelector('.overlay').clientWidth < 400"));
    browser.click(".reset");
    browser.await(".mark[data-name='other/9']");
    assertOne(browser.poses(".body[data-name='Lifts.2']"), 12, 0, 0);
    assertThat(browser.holds("document.documentElement.scrollWidth <= innerWidth")).isTrue();
  }

  @Test
  void hostileStringsAreTextAndWildNumbersBreakNothing() throws IOException {
    String text = "</script><img src=x onerror=alert(1)>\"'&amp;{{site}}\u2028";
    open(
        PLANT,
        new Overview(
            Double.NaN,
            text,
            false,
            List.of(
                new Robot(PLANT, "Lifts." + text)
                    .at("S1", 0)
                    .drivenBy(text)
                    .carrying(text)
                    .waitingFor("__proto__")
                    .in(Condition.ASTRAY)
                    .view(),
                new Robot(PLANT, "Lifts.2").at(new Pose(Double.NaN, 0, 0)).view(),
                new Robot(PLANT, "Lifts.3")
                    .at(new Pose(1e300, -1e300, 1e300))
                    .waitingFor("Lifts." + text)
                    .view()),
            List.of(new StrangerView(text, new Point(8, 12), Double.POSITIVE_INFINITY)),
            List.of(),
            1,
            0,
            List.of(new JobView(text, text, text, text, Optional.of(text), 0)),
            List.of(
                new Notice(0, Notice.Level.ALARM, text, "w".repeat(100_000)),
                new Notice(0, Notice.Level.ALARM, text, text))));

    assertThat(browser.text("#phase")).isEqualTo(text);
    assertThat(browser.text("#broker")).isEqualTo("not connected");
    assertThat(browser.text("#astray")).contains("</script><img");
    assertThat(browser.rows("#vehicles tbody tr").get(0))
        .containsExactly("Lifts." + text, text, "astray", "waiting, loaded", text, "__proto__");
    assertThat(browser.rows("#jobs tbody tr"))
        .containsExactly(List.of(text, text, text, text, text, "0:00:00"));
    assertThat(browser.text("#notices .text")).isEqualTo(text);
    assertThat(browser.count("img")).isZero();
    assertThat(browser.count(".body")).isEqualTo(2);
    assertThat(browser.holds("document.documentElement.scrollWidth <= innerWidth")).isTrue();
  }

  @Test
  void saysThatTheServerIsLostAndTakesUpTheNextOne() throws IOException {
    open(PLANT, Samples.shift());
    assertThat(browser.text("#lost")).isEmpty();
    page.close();
    browser.await("body[data-feed=lost]");
    assertThat(browser.text("#lost")).contains("has not answered");
    assertThat(browser.text("#broker")).isEqualTo("unknown");

    Regions other = Sites.levels("A");
    page =
        LivePage.start(
            other,
            page.address().getPort(),
            () -> Samples.of(new Robot(other, "Amrs.1").at("B", 0).view()));
    browser.await(".body[data-name='Amrs.1']");
    assertThat(browser.text("h1")).isEqualTo("Levels");
    assertThat(browser.text("#lost")).isEmpty();
    assertThat(browser.console())
        .allMatch(line -> line.contains("overview.json") && line.contains("net::ERR_"));
  }

  private static Overview overEachOther(Regions site) {
    return Samples.of(
        new Robot(site, "Amrs.1").at(new Pose(15, 0, Math.PI / 2)).on(1).view(),
        new Robot(site, "Amrs.2").at(new Pose(15, 0, 0)).view());
  }

  @Test
  void aRobotUnderABridgeIsFaintAndBelowTheOneOnIt() throws IOException {
    Regions site = Sites.levels("A", "B");
    open(site, overEachOther(site));
    assertThat(browser.count(".plan")).isOne();
    assertThat(browser.count(".covered[data-name='Amrs.2'] + .vehicle:not(.covered)")).isOne();
  }

  @Test
  void eachFloorHasAPlanWithItsOwnRobots() throws IOException {
    Regions site = Sites.levels("C", "A");
    open(site, overEachOther(site));
    assertThat(browser.texts(".plan h3")).containsExactly("Level 1", "Level 0");
    assertOne(browser.poses(".plan[data-level='1'] .body"), 15, 0, 90);
    assertOne(browser.poses(".plan[data-level='0'] .body"), 15, 0, 0);
  }

  @Test
  void inACrowdOnlyTheRobotInTroubleIsNamedAndItIsListedFirst() throws IOException {
    Regions site = Sites.lanes();
    open(
        site,
        Samples.of(
            IntStream.range(0, 200)
                .mapToObj(
                    i ->
                        new Robot(site, "Amrs." + (i + 1))
                            .at((i % 2 == 0 ? "W" : "E") + i / 2, 0)
                            .in(i == 100 ? Condition.STOPPED : Condition.READY)
                            .view())
                .toArray(RobotView[]::new)));
    assertThat(browser.count(".vehicle.small")).isEqualTo(200);
    assertOne(browser.poses(".vehicle[data-name='Amrs.101'] .dart"), 0, 95, 0);
    assertThat(browser.texts(".name")).containsExactly("Amrs.101 (stopped)");
    assertThat(browser.text("#vehicles .robot")).isEqualTo("Amrs.101");
    assertThat(browser.text("#tally")).isEqualTo("199 ready, 1 stopped");
  }
}
