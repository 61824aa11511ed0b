package dev.baton.manager.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.manager.cli.Await;
import dev.baton.manager.cli.BatonProcess;
import dev.baton.manager.cli.Run;
import dev.baton.manager.network.agent.StandaloneAgent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The console as its users meet it, in a real browser. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ConsoleBrowserTest {
    private static final String DOMAIN = """
            (define (domain tea)
              (:predicates (cold) (hot))
              (:action %s :precondition (cold) :effect (hot)))""";
    private static final String PROBLEM = """
            (define (problem kettle) (:domain tea) ; %s
              (:init (cold))
              (:goal (%s)))""";

    private Browser browser;
    private ConsoleSite site;

    @BeforeAll
    void start(@TempDir Path home) throws IOException {
        browser = new Browser();
        site = new ConsoleSite(home);
    }

    @AfterAll
    void stop() {
        if (browser != null) {
            browser.close();
            site.close();
        }
    }

    @BeforeEach
    void logIn() {
        browser.open(site.console.link(site.endpoint.url()));
        browser.awaitText("h1", "Network");
    }

    @AfterEach
    void theBrowserHasNoComplaint() {
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void aDamagedTaskSaysSoAndIsRemoved() throws IOException {
        String id = site.run(Map.of("scenario", "transport-example", "title", "spoilt"));
        Files.writeString(site.home.resolve("tasks/" + id + ".record"), "");

        browser.click("#past a", "spoilt");
        browser.awaitText(".empty", id + ".record does not match its checksum");
        browser.click("task-action button", "Remove");

        browser.awaitText("h1", "Network");
        assertThat(site.manager().record(id)).isEmpty();
    }

    @Test
    void aScenarioIsSubmittedWatchedAndSeenAsOneAgent(@TempDir Path downloads) {
        assertThat(browser.address()).doesNotContain(site.token);
        browser.click("nav a", "New task");
        browser.click(".scenario", "transport-example");
        browser.awaitText("#sharing", "parked");
        browser.click("#start:enabled", "");

        browser.awaitText("h1", "solved");
        browser.click(".timeline .step", "collect");
        browser.awaitText("#step", "(= (parked gull) harbour) from the initial state");
        browser.type(Keys.ARROW_RIGHT);
        browser.awaitText("#step .action", "haul gull harbour market");

        browser.click(".view-switch button", "Upland");
        browser.awaitText(".picture", "The plan as Upland sees it");
        assertThat(browser.html()).contains("haul ram gate market").doesNotContain("gull", "cellar");

        browser.downloadTo(downloads);
        browser.click(".downloads button", "JSON");
        Path saved = downloads.resolve("transport-example-Upland.json");
        Await.until("the view is saved", () -> saved.toFile().length() > 0);
        assertThat(saved).content().contains("ram").doesNotContain("gull", "cellar");

        browser.click(".tabs a", "dis-RPG");
        browser.awaitText(".levels", "(= (parked ram) gate)");
        assertThat(browser.html()).doesNotContain("gull", "cellar");

        browser.click(".tabs a", "Run");
        browser.click(".recent button", "whereabouts");
        browser.awaitText(".round .open-goal", "whereabouts");
        assertThat(browser.count(".round .backed")).isPositive();
    }

    @Test
    void withoutTheRightTokenThereIsOnlyTheLoginForm() {
        // Another name of the same server, for which the browser has kept no token.
        browser.open(site.endpoint.url().replace("127.0.0.1", "localhost") + "/?token=wrong#/new");
        browser.awaitText(".login", "That is not this console's token");
        assertThat(browser.complaints()).isNotEmpty().allMatch(complaint -> complaint.contains("401"));

        browser.find(".login input").sendKeys(site.token, Keys.ENTER);

        browser.awaitText("h1", "New task");
        assertThat(browser.address()).doesNotContain(site.token);
    }

    @Test
    void anAgentAppearsAndLeavesWithoutReloading() {
        browser.awaitText(".agent-cards", "three");

        StandaloneAgent late = site.addAgent("latecomer");
        browser.awaitText(".agent-cards", "latecomer idle");

        late.close();
        Await.until("it has left", () -> !browser.text(".agent-cards").contains("latecomer"));
    }

    @Test
    void aTypoIsFixedFromItsError(@TempDir Path folder) throws IOException {
        choose(
                Files.writeString(folder.resolve("domain.pddl"), DOMAIN.formatted("boil")),
                Files.writeString(folder.resolve("problem.pddl"), PROBLEM.formatted("", "hto")));

        browser.click(".findings button", "problem.pddl:3:11");
        assertThat(browser.count("#start:enabled")).isZero();
        browser.type("hot");
        browser.click("#start:enabled", "");

        browser.awaitText(".timeline", "boil");
    }

    @Test
    void aReplayIsScrubbedSteppedAndPlayed() {
        String id = site.run(Map.of("scenario", "transport-example"));
        browser.open(site.endpoint.url() + "/#/tasks/" + id + "/replay");

        browser.click(".chapters button", "Refine");
        browser.awaitText("#message h2", "Opening");
        assertThat(browser.count("#sketch .node.outline")).isZero();

        browser.find("input[type=range]").sendKeys(Keys.END);
        browser.awaitText("#message h2", "Report");
        assertThat(browser.count("#sketch .node.outline")).isPositive();

        browser.type(Keys.HOME);
        browser.click("[aria-label=Step]", "");
        browser.awaitText("#message", "message 2 ·");
        browser.click("[aria-label=Play]", "");
        browser.awaitText(".chapters [aria-pressed=true]", "Grounding");
    }

    @Test
    void aTraceFileOpensWithNoNetwork(@TempDir Path folder) throws IOException {
        Path trace = folder.resolve("run.trace");
        Run.baton("solve", Run.EXAMPLE, "--trace", trace);

        try (BatonProcess replay = BatonProcess.start(folder, "replay", trace, "--web")) {
            browser.open(replay.awaitUrl("replay is at"));
            browser.awaitText("h1", "run.trace");
            browser.click(".chapters button", "dis-RPG");
            browser.awaitText("#message h2", "Levels");
            browser.open("about:blank");
        }
    }

    @Test
    void markupInNamesAndFilesIsShownAsText(@TempDir Path folder) throws IOException {
        String markup = "<img src=x onerror=alert(1)>";
        choose(
                Files.writeString(folder.resolve("<img src=x>.pddl"), DOMAIN.formatted("a<b>boil</b>")),
                Files.writeString(folder.resolve("problem.pddl"), PROBLEM.formatted("</textarea>" + markup, "hot")));
        browser.awaitText(".file-tabs", "<img src=x>.pddl");
        browser.click(".file-tabs button", "problem.pddl");
        assertThat(browser.find("textarea").getDomProperty("value")).contains(markup);
        browser.find(".pairing input").sendKeys(Keys.chord(Keys.CONTROL, "a"), markup);
        browser.find("input[maxlength]").sendKeys(Keys.chord(Keys.CONTROL, "a"), markup);
        showsAsText("#sharing", markup);

        browser.click("#start:enabled", "");
        showsAsText(".picture", markup);
        showsAsText(".timeline", "a<b>boil</b>");
        browser.click(".tabs a", "dis-RPG");
        showsAsText(".levels", markup);
        browser.click(".tabs a", "Replay");
        showsAsText(".sequence", markup);
        browser.click(".masthead a", "Network");
        showsAsText("#past", markup);
    }

    private void choose(Path domain, Path problem) {
        browser.click("nav a", "New task");
        browser.find("drop-zone input[multiple]").sendKeys(domain + "\n" + problem);
    }

    private void showsAsText(String selector, String markup) {
        browser.awaitText(selector, markup);
        assertThat(browser.count("main img, main b")).isZero();
    }
}
