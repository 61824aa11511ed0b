(define (problem worker2)
  (:domain worker)
  (:objects
    worker1 worker2 worker3 - worker
    room1 room2 room3 room4 room5 room6 - room
    tool1 tool2 tool3 - tool
    picture1 picture2 picture3 - picture)
  (:shared-data
    ((at ?w - worker) - room) (empty-handed ?w - worker)
    ((pos ?t - tool) - (either room worker)) (hung ?p - picture))
  (:init
    (me worker2)
    (empty-handed worker2)
    (= (at worker2) room4)
    (= (doors room1) {room2})
    (= (doors room2) {room1 room3})
    (= (doors room3) {room2 room4})
    (= (doors room4) {room3 room5})
    (= (doors room5) {room4 room6})
    (= (doors room6) {room5})
    (= (pos tool1) room1)
    (= (pos tool2) room3)
    (= (pos tool3) room1)
    (= (wall picture1) room1)
    (= (wall picture2) room2)
    (= (wall picture3) room4))
  (:global-goal (and
    (hung picture1)
    (hung picture2)
    (hung picture3))))
