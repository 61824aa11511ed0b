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
