package example;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.baton.api.Plan;
import dev.baton.api.Planner;
import dev.baton.api.Task;
import java.util.TreeMap;

/** Makes a task from strings, and shows how the plug-ins change who does the work. */
public final class Chores {
    private static final String DOMAIN = """
            (define (domain laundry)
              (:predicates (washed) (dried) (ironed) (folded))
              (:action wash :parameters () :precondition (and) :effect (washed))
              (:action dry :parameters () :precondition (washed) :effect (dried))
              (:action iron :parameters () :precondition (dried) :effect (ironed))
              (:action fold :parameters () :precondition (ironed) :effect (folded)))
            """;
    private static final String PROBLEM = """
            (define (problem saturday)
              (:domain laundry)
              (:shared-data (washed) (dried) (ironed) (folded))
              (:init)
              (:global-goal (folded)))
            """;

    private Chores() {}

    public static void main(String[] args) throws InterruptedException {
        Task task = Task.builder()
                .agentText("Ann", DOMAIN, PROBLEM)
                .agentText("Bob", DOMAIN, PROBLEM)
                .load();
        Planner usual = Planner.inProcess();

        show("usual", usual, task);
        show("fair", usual.withUtility("fairness").withVotingRule("borda"), task);
    }

    private static void show(String title, Planner planner, Task task) throws InterruptedException {
        Plan plan = planner.solve(task).plan().orElseThrow();
        var shares = plan.steps().stream().collect(groupingBy(Plan.Step::agent, TreeMap::new, counting()));
        System.out.println(title + ": " + shares);
    }
}
