(define (problem worker5)
  (:domain worker)
  (:objects
    worker1 worker2 worker3 worker4 worker5 - worker
    room1 room2 room3 room4 room5 room6 room7 room8 - room
    tool1 tool2 tool3 tool4 tool5 - tool
    picture1 picture2 picture3 picture4 picture5 - picture)
  (:shared-data
    ((at ?w - worker) - room) (empty-handed ?w - worker)
    ((pos ?t - tool) - (either room worker)) (hung ?p - picture))
  (:init
    (me worker5)
    (empty-handed worker5)
    (= (at worker5) room8)
    (= (doors room1) {room2})
    (= (doors room2) {room1 room3})
    (= (doors room3) {room2 room4})
    (= (doors room4) {room3 room5})
    (= (doors room5) {room4 room6})
    (= (doors room6) {room5 room7})
    (= (doors room7) {room6 room8})
    (= (doors room8) {room7})
    (= (pos tool1) room6)
    (= (pos tool2) room6)
    (= (pos tool3) room1)
    (= (pos tool4) room8)
    (= (pos tool5) room7)
    (= (wall picture1) room5)
    (= (wall picture2) room4)
    (= (wall picture3) room6)
    (= (wall picture4) room8)
    (= (wall picture5) room2))
  (:global-goal (and
    (hung picture1)
    (hung picture2)
    (hung picture3)
    (hung picture4)
    (hung picture5))))
