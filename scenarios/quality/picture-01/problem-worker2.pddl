(define (problem worker2)
  (:domain worker)
  (:objects
    worker1 worker2 - worker
    room1 room2 room3 room4 room5 room6 room7 room8 - room
    tool1 tool2 - tool
    picture1 picture2 - picture)
  (:shared-data
    ((at ?w - worker) - room) (empty-handed ?w - worker)
    ((pos ?t - tool) - (either room worker)) (hung ?p - picture))
  (:init
    (me worker2)
    (empty-handed worker2)
    (= (at worker2) room1)
    (= (doors room1) {room2 room3 room4})
    (= (doors room2) {room1})
    (= (doors room3) {room1 room5 room6})
    (= (doors room4) {room1 room7})
    (= (doors room5) {room3 room8})
    (= (doors room6) {room3})
    (= (doors room7) {room4})
    (= (doors room8) {room5})
    (= (pos tool1) room6)
    (= (pos tool2) room2)
    (= (wall picture1) room5)
    (= (wall picture2) room7))
  (:global-goal (and
    (hung picture1)
    (hung picture2))))
