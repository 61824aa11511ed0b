package dev.baton.manager.solve.planning;

import static dev.baton.manager.solve.InlineTask.action;

import dev.baton.manager.solve.InlineTask;
import dev.baton.manager.solve.Team;
import java.nio.file.Path;

/**
 * A task in each multi-agent dialect, none of which can be solved without secrets. Every name that no peer may see
 * starts with "secret". In all of them ann stamps a parcel, and bob ships it.
 */
enum SecretTasks {
    /** Here ann also tells bob, but not cat, of whatever starts with "whisper". */
    PAPER {
        @Override
        Team in(Path folder) {
            String common = """
                    (:types agent place hideout - object town - place)
                    (:predicates (shipped) (signed) (lit ?t - town) %s)
                    (:functions (parcel) - (either place hideout))
                    """;
            String objects = "(:objects ann bob cat - agent home port - town ";
            String goal = "(:global-goal (and (shipped) (signed)))";
            return new InlineTask(folder)
                    .agent(
                            "ann",
                            common.formatted("(secretStamp) (secretWish) (whisperReady)")
                                    + """
                                    (:action secretStash :parameters (?h - hideout) :precondition (= (parcel) home)
                                      :effect (and (assign (parcel) ?h) (secretStamp)))
                                    (:action secretFetch :parameters (?h - hideout) :precondition (= (parcel) ?h)
                                      :effect (and (assign (parcel) whisperDock) (whisperReady)))
                                    """
                                    + action("secretTreat", "(secretStamp)", "(secretWish) (lit secretTown)"),
                            objects + """
                                    secretTown - town whisperDock - place secretCellar secretAttic - hideout)
                                    (:shared-data (whisperReady) (= (parcel) whisperDock) - bob
                                                  (= (parcel) home) (= (parcel) port) (lit home) (shipped) (signed))
                                    (:init (= (parcel) home) (not (secretStamp)) (not (lit secretTown)))
                                    (:private-goal (and (secretWish) (lit secretTown)))
                                    """ + goal)
                    .agent(
                            "bob",
                            common.formatted("(secretFuel) (whisperReady)")
                                    + action("secretRefuel", "", "(secretFuel)")
                                    + action(
                                            "secretShip",
                                            "(secretFuel) (whisperReady) (= (parcel) whisperDock)",
                                            "(assign (parcel) port) (shipped)"),
                            objects + "whisperDock - place) (:shared-data ((parcel) - town) (shipped) (signed)) (:init)"
                                    + goal)
                    .agent(
                            "cat",
                            common.formatted("(secretPen)")
                                    + action("secretSign", "(secretPen) (= (parcel) port)", "(signed)"),
                            objects + ") (:shared-data (shipped) (signed)) (:init (secretPen))" + goal)
                    .team();
        }
    },
    FACTORED {
        @Override
        Team in(Path folder) {
            String domain = """
                    (:requirements :factored-privacy) (:types place)
                    (:predicates (at ?p - place) (road ?a ?b - place) (stamped) (:private (secretFuel) (secretLog)))
                    (:action secretRefuel :parameters () :effect (secretFuel))
                    (:action secretCarry :parameters (?a ?b - place)
                      :precondition (and (secretFuel) (at ?a) (road ?a ?b))
                      :effect (and (not (at ?a)) (at ?b) (stamped) (secretLog)))
                    """;
            String problem = """
                    (:objects home dock port - place (:private %1$s - place))
                    (:init (at home) (road %2$s %1$s) (road %1$s %3$s))
                    (:goal (and (at port) (secretLog)))
                    """;
            return new InlineTask(folder)
                    .agent("ann", domain, problem.formatted("secretCellar", "home", "dock"))
                    .agent("bob", domain, problem.formatted("secretCanal", "dock", "port"))
                    .team();
        }
    },
    UNFACTORED {
        @Override
        Team in(Path folder) {
            return new InlineTask(folder).unfactored("""
                            (:requirements :multi-agent :unfactored-privacy) (:types courier place)
                            (:predicates (at ?p - place)
                              (:private ?c - courier (secretFuel ?c - courier) (secretRoad ?c - courier ?a ?b - place)))
                            (:action secretRefuel :agent ?c - courier :parameters () :effect (secretFuel ?c))
                            (:action secretCarry :agent ?c - courier :parameters (?a ?b - place)
                              :precondition (and (secretFuel ?c) (at ?a) (secretRoad ?c ?a ?b))
                              :effect (and (not (at ?a)) (at ?b)))
                            """, """
                            (:objects ann bob - courier home dock port - place
                              (:private ann secretCellar - place) (:private bob secretCanal - place))
                            (:init (at home) (secretRoad ann home secretCellar) (secretRoad ann secretCellar dock)
                                             (secretRoad bob dock secretCanal) (secretRoad bob secretCanal port))
                            (:goal (and (at port) (secretFuel bob)))
                            """);
        }
    };

    abstract Team in(Path folder);
}
