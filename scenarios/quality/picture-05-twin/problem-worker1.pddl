(define (problem worker1)
  (:domain worker)
  (:objects
    worker1 - worker
    room1 room2 room3 room4 room5 room6 - room
    tool1 tool2 tool3 tool4 - tool
    picture1 picture2 picture3 picture4 - picture)
  (:init
    (me worker1)
    (empty-handed worker1)
    (= (at worker1) room4)
    (= (doors room1) {room2})
    (= (doors room2) {room1 room3})
    (= (doors room3) {room2 room4})
    (= (doors room4) {room3 room5})
    (= (doors room5) {room4 room6})
    (= (doors room6) {room5})
    (= (pos tool1) room1)
    (= (pos tool2) room3)
    (= (pos tool3) room1)
    (= (pos tool4) room1)
    (= (wall picture1) room5)
    (= (wall picture2) room1)
    (= (wall picture3) room2)
    (= (wall picture4) room3))
  (:global-goal (and
    (hung picture1)
    (hung picture2)
    (hung picture3)
    (hung picture4))))
