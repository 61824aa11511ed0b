; The host does not mind where the party is. The hall takes one more step.
(define (problem Host)
  (:domain hosting)
  (:objects garden hall - place)
  (:shared-data (stage-up ?p - place) (party-held))
  (:init (open garden) (has-key hall))
  (:global-goal (party-held)))
