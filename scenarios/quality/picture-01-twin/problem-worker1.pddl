(define (problem worker1)
  (:domain worker)
  (:objects
    worker1 - worker
    room1 room2 room3 room4 room5 room6 room7 room8 - room
    tool1 tool2 - tool
    picture1 picture2 - picture)
  (:init
    (me worker1)
    (empty-handed worker1)
    (= (at worker1) room5)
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
