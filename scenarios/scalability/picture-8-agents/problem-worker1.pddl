(define (problem worker1)
  (:domain worker)
  (:objects
    worker1 worker2 worker3 worker4 worker5 worker6 worker7 worker8 - worker
    room1 room2 room3 room4 room5 room6 room7 room8 room9 room10 room11 room12 - room
    tool1 tool2 - tool
    picture1 picture2 - picture)
  (:shared-data
    ((at ?w - worker) - room) (empty-handed ?w - worker)
    ((pos ?t - tool) - (either room worker)) (hung ?p - picture))
  (:init
    (me worker1)
    (empty-handed worker1)
    (= (at worker1) room1)
    (= (doors room1) {room2 room3})
    (= (doors room2) {room1 room3 room5})
    (= (doors room3) {room1 room2 room4 room9})
    (= (doors room4) {room3 room5 room6 room7})
    (= (doors room5) {room2 room4 room8})
    (= (doors room6) {room4 room9 room12})
    (= (doors room7) {room4})
    (= (doors room8) {room5 room10})
    (= (doors room9) {room3 room6 room11})
    (= (doors room10) {room8 room12})
    (= (doors room11) {room9})
    (= (doors room12) {room6 room10})
    (= (pos tool1) room9)
    (= (pos tool2) room2)
    (= (wall picture1) room1)
    (= (wall picture2) room9))
  (:global-goal (and
    (hung picture1)
    (hung picture2))))
