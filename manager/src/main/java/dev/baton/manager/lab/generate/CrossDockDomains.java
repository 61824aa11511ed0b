package dev.baton.manager.lab.generate;

/** The domain files of a cross-dock task, which the bundled scenario has too. */
final class CrossDockDomains {
    static final String HAULIER = """
            ; What a haulier can do. Times are in minutes, fuel in litres and prices in euros.
            ; Others see where an order waits. The trucks, roads, pumps and prices are the haulier's secret.
            (define (domain haulier)
              (:requirements :factored-privacy :typing :durative-actions :numeric-fluents)
              (:types order truck place - object
                      town - place)
              (:constants dock - place)
              (:predicates (waiting ?o - order ?t - town) (bound-for ?o - order ?t - town) (delivered ?o - order)
                           (dock-open) (inbound ?o - order) (outbound ?o - order)
                           (:private (parked ?k - truck ?p - place) (aboard ?o - order ?k - truck)
                                     (road ?from ?to - place) (pump ?p - place)))
              (:functions (pallets ?o - order) (total-cost)
                          (:private (km ?from ?to - place) (minutes ?from ?to - place) (price-per-km)
                                    (room ?k - truck) (fuel ?k - truck) (tank ?k - truck) (litres-per-km ?k - truck)))

              (:durative-action drive
                :parameters (?k - truck ?from ?to - place)
                :duration (= ?duration (minutes ?from ?to))
                :condition (and (at start (parked ?k ?from)) (at start (road ?from ?to))
                                (at start (>= (fuel ?k) (* (km ?from ?to) (litres-per-km ?k)))))
                :effect (and (at start (not (parked ?k ?from))) (at end (parked ?k ?to))
                             (at start (decrease (fuel ?k) (* (km ?from ?to) (litres-per-km ?k))))
                             (at end (increase (total-cost) (* (km ?from ?to) (price-per-km))))))

              (:durative-action refuel
                :parameters (?k - truck ?p - place)
                :duration (= ?duration 15)
                :condition (and (at start (pump ?p)) (over all (parked ?k ?p)))
                :effect (at end (assign (fuel ?k) (tank ?k))))

              ; At a customer's, loading and unloading take ten minutes, and two more for each pallet.
              (:durative-action collect
                :parameters (?k - truck ?o - order ?t - town)
                :duration (= ?duration (+ 10 (* 2 (pallets ?o))))
                :condition (and (at start (waiting ?o ?t)) (at start (>= (room ?k) (pallets ?o)))
                                (over all (parked ?k ?t)))
                :effect (and (at start (not (waiting ?o ?t))) (at start (decrease (room ?k) (pallets ?o)))
                             (at end (aboard ?o ?k))))

              (:durative-action deliver
                :parameters (?k - truck ?o - order ?t - town)
                :duration (= ?duration (+ 10 (* 2 (pallets ?o))))
                :condition (and (at start (aboard ?o ?k)) (at start (bound-for ?o ?t))
                                (over all (parked ?k ?t)))
                :effect (and (at start (not (aboard ?o ?k)))
                             (at end (increase (room ?k) (pallets ?o))) (at end (delivered ?o))))

              ; At the dock they take two minutes a pallet, and must fit into its hours.
              (:durative-action hand-in
                :parameters (?k - truck ?o - order)
                :duration (= ?duration (* 2 (pallets ?o)))
                :condition (and (at start (aboard ?o ?k))
                                (over all (parked ?k dock)) (over all (dock-open)))
                :effect (and (at start (not (aboard ?o ?k)))
                             (at end (increase (room ?k) (pallets ?o))) (at end (inbound ?o))))

              (:durative-action take-out
                :parameters (?k - truck ?o - order)
                :duration (= ?duration (* 2 (pallets ?o)))
                :condition (and (at start (outbound ?o)) (at start (>= (room ?k) (pallets ?o)))
                                (over all (parked ?k dock)) (over all (dock-open)))
                :effect (and (at start (not (outbound ?o))) (at start (decrease (room ?k) (pallets ?o)))
                             (at end (aboard ?o ?k)))))
            """;

    static final String DOCK = """
            ; What a cross-dock can do: carry an order from its inbound to its outbound side, while it is open.
            ; It also keeps the order book. Its forklifts and its price are its secret.
            (define (domain cross-dock)
              (:requirements :factored-privacy :typing :durative-actions :numeric-fluents :timed-initial-literals :constraints)
              (:types order forklift place - object
                      town - place)
              (:predicates (waiting ?o - order ?t - town) (bound-for ?o - order ?t - town) (delivered ?o - order)
                           (dock-open) (inbound ?o - order) (outbound ?o - order)
                           (:private (idle ?f - forklift)))
              (:functions (pallets ?o - order) (total-cost)
                          (:private (price-per-pallet)))

              (:durative-action cross
                :parameters (?f - forklift ?o - order)
                :duration (= ?duration (* 3 (pallets ?o)))
                :condition (and (at start (inbound ?o)) (at start (idle ?f)) (over all (dock-open)))
                :effect (and (at start (not (inbound ?o))) (at start (not (idle ?f)))
                             (at end (outbound ?o)) (at end (idle ?f))
                             (at end (increase (total-cost) (* (pallets ?o) (price-per-pallet)))))))
            """;

    private CrossDockDomains() {}
}
