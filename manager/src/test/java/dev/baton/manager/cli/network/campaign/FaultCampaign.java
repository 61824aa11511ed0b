package dev.baton.manager.cli.network.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.baton.manager.cli.Await;
import dev.baton.manager.cli.Run;
import dev.baton.manager.cli.User;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/**
 * Hands tasks to a network of separate processes while seeded faults strike it. Every accepted task must end once, with
 * the plan of a quiet run or a clear failure, and every process must work after each fault. {@code .ci/faults} runs it,
 * since it needs a disk to fill.
 */
class FaultCampaign {
    private static final int TASKS = Integer.getInteger("campaign.tasks", 200);
    private static final int MOST_SECONDS = Integer.getInteger("campaign.seconds", 30);
    private static final long SEED = Long.getLong("campaign.seed", 1);

    /** So many tasks are handed in just before each fault, and one more while it lasts. */
    private static final int TASKS_BEFORE_A_FAULT = 4;

    private static final String FOR_ALL_AGENTS = Run.SEMANTICS + "relay";
    private static final List<String> MIX = List.of(
            Run.EXAMPLE, FOR_ALL_AGENTS, "../scenarios/quality/transport-05", "../scenarios/quality/picture-05");
    private static final Pattern ACCEPTED = Pattern.compile("Task (\\w+) is accepted");
    private static final Set<String> OPEN = Set.of("waiting", "running");

    private record Order(String task, int seed) {}

    private record Handed(Order order, CompletableFuture<Run> client) {}

    private final Random random = new Random(SEED);
    private final Map<Order, JsonNode> quietPlans = new HashMap<>();

    /** Each accepted task, as it was listed when it was first seen to have ended. */
    private final Map<String, JsonNode> ended = new LinkedHashMap<>();

    private final Map<String, Integer> tally = new TreeMap<>();
    private Site site;

    @Test
    @Timeout(value = 60, unit = TimeUnit.MINUTES)
    void everyAcceptedTaskEndsOnceAndEveryProcessWorksAfterwards(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path home)
            throws Exception {
        System.out.println("The processes log to " + home);
        try (Site opened = new Site(home, Path.of(System.getProperty("campaign.disk")))) {
            site = opened;
            site.start();
            assertAllWork();
            for (int number = 0; tally.getOrDefault("accepted", 0) < TASKS; number++) {
                Fault fault = Fault.draw(number, random, MOST_SECONDS);
                List<Handed> handed = handInDuring(fault);
                for (Handed one : handed) {
                    check(one.order(), one.client().join());
                }
                assertAllWork();
                tally.merge(fault.kind().name(), 1, Integer::sum);
                System.out.println(fault + " " + tally);
            }
            site.process(Site.MANAGER).kill();
            site.start(Site.MANAGER);
            assertAllWork();
            assertThat(tally).as("faults that struck a running task").containsKey("run again");
        }
    }

    private List<Handed> handInDuring(Fault fault) throws IOException, InterruptedException {
        List<Handed> handed = new ArrayList<>();
        while (handed.size() < TASKS_BEFORE_A_FAULT) {
            handed.add(handIn());
        }
        Await.until("a task runs", () -> handed.get(0).client().isDone() || has("tasks", "status", "running"::equals));
        TimeUnit.MILLISECONDS.sleep(random.nextInt(500));
        fault.begin(site);
        handed.add(handIn());
        TimeUnit.SECONDS.sleep(fault.seconds());
        fault.end(site);
        return handed;
    }

    private Handed handIn() {
        Order order = new Order(MIX.get(random.nextInt(MIX.size())), random.nextInt(3));
        return new Handed(order, site.user().start("solve", order.task(), "--seed", order.seed(), "--format", "json"));
    }

    /** A client may give up, with a reason. A task that was accepted ends all the same. */
    private void check(Order order, Run client) throws IOException {
        if (client.status() == 0) {
            assertThat(User.plan(client)).isEqualTo(quietPlan(order));
        } else {
            assertThat(client.status()).as(client.err()).isEqualTo(5);
            assertThat(client.err() + client.out()).isNotBlank().doesNotContain("Exception");
            tally.merge("clients without a plan", 1, Integer::sum);
        }
        Matcher accepted = ACCEPTED.matcher(client.err());
        if (!accepted.find()) {
            assertThat(client.status())
                    .as("the status of a task that was not accepted")
                    .isNotZero();
            return;
        }
        String id = accepted.group(1);
        Await.until(
                id + " has ended",
                () -> list("tasks")
                        .anyMatch(task -> is(task, id)
                                && !OPEN.contains(task.get("status").asText())));
        JsonNode listed = list("tasks").filter(task -> is(task, id)).findFirst().orElseThrow();
        if (listed.get("status").asText().equals("solved")) {
            assertThat(User.plan(site.user().baton("tasks", id, "--format", "json")))
                    .isEqualTo(quietPlan(order));
        } else {
            System.out.println(listed);
            assertThat(client.status()).as("the client of %s", listed).isNotZero();
            assertThat(listed.get("status").asText()).as(listed.toString()).isEqualTo("failed");
            assertThat(listed.get("detail").asText()).isNotBlank().doesNotContain("Exception");
        }
        assertThat(ended.put(id, listed)).isNull();
        tally.merge("accepted", 1, Integer::sum);
        tally.merge(listed.get("status").asText(), 1, Integer::sum);
        if (listed.get("attempts").asInt() > 1) {
            tally.merge("run again", 1, Integer::sum);
        }
    }

    /** No process has exited, all agents together solve a task, and no task that had ended has changed. */
    private void assertAllWork() throws IOException {
        Await.until(
                "all agents are idle",
                () -> list("agents")
                                .filter(agent -> agent.get("state").asText().equals("idle"))
                                .count()
                        == Site.AGENTS.size());
        assertThat(User.plan(site.user().baton("solve", FOR_ALL_AGENTS, "--seed", 0, "--format", "json")))
                .isEqualTo(quietPlan(new Order(FOR_ALL_AGENTS, 0)));
        assertThat(site.processes())
                .allSatisfy(
                        one -> assertThat(one.process().isAlive()).as(one::text).isTrue());
        assertThat(list("tasks").filter(task -> ended.containsKey(task.get("id").asText())))
                .containsExactlyInAnyOrderElementsOf(ended.values());
    }

    private JsonNode quietPlan(Order order) throws IOException {
        if (!quietPlans.containsKey(order)) {
            quietPlans.put(
                    order, User.plan(Run.baton("solve", order.task(), "--seed", order.seed(), "--format", "json")));
        }
        return quietPlans.get(order);
    }

    private boolean has(String what, String field, Predicate<String> test) {
        return list(what).anyMatch(entry -> test.test(entry.get(field).asText()));
    }

    private static boolean is(JsonNode task, String id) {
        return task.get("id").asText().equals(id);
    }

    /** The agents or the tasks; none while the network does not answer. */
    private Stream<JsonNode> list(String what) {
        Run run = site.user().baton(what, "--format", "json");
        try {
            return run.status() == 0 ? run.json().get(what).valueStream() : Stream.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
