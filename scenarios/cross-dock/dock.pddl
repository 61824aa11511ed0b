; The dock at Kassel, and the day's order book. Minute 0 is six in the morning.
(define (problem Dock)
  (:domain cross-dock)
  (:objects beer flour glass paper steel tiles - order
            hanover brunswick goettingen erfurt jena dortmund paderborn - town
            (:private forklift - forklift))
  (:init (at 120 (dock-open)) (at 360 (not (dock-open)))  ; from eight until noon
         (idle forklift) (= (price-per-pallet) 2)

         (waiting beer dortmund)    (bound-for beer erfurt)      (= (pallets beer) 12)
         (waiting flour brunswick)  (bound-for flour goettingen) (= (pallets flour) 8)
         (waiting glass jena)       (bound-for glass hanover)    (= (pallets glass) 6)
         (waiting paper hanover)    (bound-for paper paderborn)  (= (pallets paper) 10)
         (waiting steel paderborn)  (bound-for steel jena)       (= (pallets steel) 4)
         (waiting tiles erfurt)     (bound-for tiles dortmund)   (= (pallets tiles) 9))
  (:goal (forall (?o - order) (delivered ?o)))
  (:constraints (and (within 240 (delivered flour))    ; 10:00
                     (within 480 (delivered beer))     ; 14:00
                     (within 480 (delivered paper))
                     (within 540 (delivered glass))    ; 15:00
                     (within 540 (delivered steel))
                     (within 600 (delivered tiles))))  ; 16:00
  ; What everyone charges, and 50 cents for each minute until the last truck is home.
  (:metric minimize (+ (total-cost) (* 0.5 (total-time)))))
