(define (domain worker)
  (:requirements :typing :equality :fluents)
  (:types worker room tool picture)
  (:predicates (me ?w - worker) (empty-handed ?w - worker) (hung ?p - picture))
  (:functions (at ?w - worker) - room
              (pos ?t - tool) - (either room worker)
              (wall ?p - picture) - room)
  (:multi-functions (doors ?from - room) - room)

  (:action walk
    :parameters (?w - worker ?from ?to - room)
    :precondition (and (me ?w) (= (at ?w) ?from) (member (doors ?from) ?to))
    :effect (assign (at ?w) ?to))

  (:action pick-up
    :parameters (?w - worker ?t - tool ?r - room)
    :precondition (and (me ?w) (= (at ?w) ?r) (= (pos ?t) ?r) (empty-handed ?w))
    :effect (and (assign (pos ?t) ?w) (not (empty-handed ?w))))

  (:action put-down
    :parameters (?w - worker ?t - tool ?r - room)
    :precondition (and (me ?w) (= (at ?w) ?r) (= (pos ?t) ?w))
    :effect (and (assign (pos ?t) ?r) (empty-handed ?w)))

  (:action pass
    :parameters (?w - worker ?t - tool ?to - worker ?r - room)
    :precondition (and (me ?w) (not (= ?w ?to)) (= (at ?w) ?r) (= (at ?to) ?r)
                       (= (pos ?t) ?w) (empty-handed ?to))
    :effect (and (assign (pos ?t) ?to) (empty-handed ?w) (not (empty-handed ?to))))

  (:action hang
    :parameters (?w - worker ?p - picture ?t - tool ?r - room)
    :precondition (and (me ?w) (= (at ?w) ?r) (= (wall ?p) ?r) (= (pos ?t) ?w))
    :effect (hung ?p)))
