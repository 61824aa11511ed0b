package dev.baton.manager.network;

import dev.baton.manager.text.Json;
import dev.baton.manager.text.Printable;
import dev.baton.manager.text.Table;
import dev.baton.manager.text.Words;
import dev.baton.schema.AgentStatus;
import dev.baton.schema.TaskStatus;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** The agents and the tasks of a running network, as tables or as JSON. */
public final class NetworkReport {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    private NetworkReport() {}

    public static String agentsText(List<AgentStatus> agents) {
        if (agents.isEmpty()) {
            return "No agent is connected; `baton agent` starts one.\n";
        }
        Table table = new Table();
        table.add("agent", "kind", "state", "task", "role");
        agents.forEach(agent -> table.add(
                agent.getName(), kind(agent), Words.name(agent.getActivity()), agent.getTask(), agent.getRole()));
        return table.text("");
    }

    public static String agentsJson(List<AgentStatus> agents) {
        return Json.object(json -> json.putObjects("agents", agents, agent -> {
            json.put("name", agent.getName()).put("kind", kind(agent)).put("state", Words.name(agent.getActivity()));
            if (!agent.getTask().isEmpty()) {
                json.put("task", agent.getTask()).put("role", agent.getRole());
            }
        }));
    }

    public static String tasksText(List<TaskStatus> tasks, ZoneId zone) {
        if (tasks.isEmpty()) {
            return "There is no task; `baton solve TASK --broker URL` hands one in.\n";
        }
        Table table = new Table();
        table.add("id", "accepted", "task", "state", "");
        for (TaskStatus task : tasks) {
            String accepted =
                    TIME.format(Instant.ofEpochMilli(task.getAccepted()).atZone(zone));
            table.add(
                    task.getTask(),
                    accepted,
                    task.getTitle(),
                    state(task),
                    detail(task).lines().findFirst().orElse(""));
        }
        return table.text("");
    }

    public static String tasksJson(List<TaskStatus> tasks) {
        return Json.object(json -> json.putObjects("tasks", tasks, task -> fields(json, task)));
    }

    public static String taskText(TaskStatus task) {
        String detail = detail(task);
        return Printable.line("Task " + task.getTask() + ": " + state(task) + (detail.isEmpty() ? "" : ", " + detail))
                + ".\n";
    }

    public static String taskJson(TaskStatus task) {
        return Json.object(json -> fields(json, task));
    }

    private static void fields(Json json, TaskStatus task) {
        json.put("id", task.getTask());
        json.put("title", task.getTitle());
        json.put("accepted", Instant.ofEpochMilli(task.getAccepted()).toString());
        json.put("agents", task.getRoster());
        json.put("status", state(task));
        json.put("detail", detail(task));
        json.put("attempts", task.getAttempts());
        json.put("rounds", task.getRound());
    }

    private static String state(TaskStatus task) {
        return switch (task.getStage()) {
            case WAITING, RUNNING, SOLVED, UNSOLVABLE, LIMIT, CANCELLED, DAMAGED -> Words.name(task.getStage());
            case TIMED_OUT, OUT_OF_MEMORY -> "limit";
            case UNPROVEN, REFUSED, AGENT_FAILED, BROKER_FAILED -> "failed";
        };
    }

    private static String detail(TaskStatus task) {
        return switch (task.getStage()) {
            case RUNNING -> "round " + task.getRound() + " " + task.getDetail();
            case AGENT_FAILED -> "agent " + task.getCulprit() + ": " + task.getDetail();
            default -> task.getDetail();
        };
    }

    private static String kind(AgentStatus agent) {
        return agent.getResident() ? "resident" : "pool";
    }
}
