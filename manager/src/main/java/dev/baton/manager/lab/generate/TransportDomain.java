package dev.baton.manager.lab.generate;

/** The domain files of a transportation task. They have one vocabulary, and differ in their actions. */
record TransportDomain(String title, String actions) {
    private static final String VOCABULARY = """
              (:requirements :typing :equality :fluents)
              (:types agent city truck surface - object
                      package table - surface)
              (:predicates (clear ?s - surface) (exchange ?c - city))
              (:functions (pos ?p - package) - (either city truck surface)
                          (at ?t - truck) - city)
              (:multi-functions (area) - city
                                (roads ?t - truck ?from - city) - city)
            """;

    private static final String HAULING = """

              (:action load
                :parameters (?t - truck ?p - package ?c - city)
                :precondition (and (member (area) ?c) (= (at ?t) ?c) (= (pos ?p) ?c))
                :effect (assign (pos ?p) ?t))

              (:action drive
                :parameters (?t - truck ?from ?to - city)
                :precondition (and (member (roads ?t ?from) ?to) (= (at ?t) ?from))
                :effect (assign (at ?t) ?to))

              (:action unload
                :parameters (?t - truck ?p - package ?c - city)
                :precondition (and (member (area) ?c) (= (at ?t) ?c) (= (pos ?p) ?t))
                :effect (assign (pos ?p) ?c))
            """;

    private static final String STORING = """

              (:action stack
                :parameters (?p - package ?c - city ?onto - surface)
                :precondition (and (exchange ?c) (= (pos ?p) ?c) (clear ?onto) (not (= ?p ?onto)))
                :effect (and (assign (pos ?p) ?onto) (clear ?p) (not (clear ?onto))))

              (:action unstack
                :parameters (?p - package ?from - surface ?c - city)
                :precondition (and (exchange ?c) (= (pos ?p) ?from) (clear ?p))
                :effect (and (assign (pos ?p) ?c) (clear ?from) (not (clear ?p))))
            """;

    static final TransportDomain HAULIER = new TransportDomain("haulier", HAULING);
    static final TransportDomain WAREHOUSE = new TransportDomain("warehouse", STORING);
    static final TransportDomain TWIN = new TransportDomain("company", HAULING + STORING);

    ProblemText problemOf(String agent) {
        return new ProblemText(agent, title);
    }

    void addTo(GeneratedFiles folder) {
        folder.add(title + ".pddl", "(define (domain " + title + ")\n" + VOCABULARY + actions + ")\n");
    }
}
