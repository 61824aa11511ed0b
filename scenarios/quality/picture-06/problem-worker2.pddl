(define (problem worker2)
  (:domain worker)
  (:objects
    worker1 worker2 worker3 worker4 - worker
    room1 room2 room3 room4 room5 room6 room7 room8 room9 room10 - room
    tool1 tool2 tool3 - tool
    picture1 picture2 picture3 - picture)
  (:shared-data
    ((at ?w - worker) - room) (empty-handed ?w - worker)
    ((pos ?t - tool) - (either room worker)) (hung ?p - picture))
  (:init
    (me worker2)
    (empty-handed worker2)
    (= (at worker2) room8)
    (= (doors room1) {room2 room9})
    (= (doors room2) {room1 room3})
    (= (doors room3) {room2 room4})
    (= (doors room4) {room3 room5})
    (= (doors room5) {room4 room6})
    (= (doors room6) {room5 room7})
    (= (doors room7) {room6 room8 room9})
    (= (doors room8) {room7})
    (= (doors room9) {room1 room7 room10})
    (= (doors room10) {room9})
    (= (pos tool1) room3)
    (= (pos tool2) room5)
    (= (pos tool3) room10)
    (= (wall picture1) room5)
    (= (wall picture2) room2)
    (= (wall picture3) room1))
  (:global-goal (and
    (hung picture1)
    (hung picture2)
    (hung picture3))))
