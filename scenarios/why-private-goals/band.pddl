; A band that makes demands may not be booked again, so dry drums are a private goal: never sent, and never a reason to fail.
; Take that goal out, and the party moves to the garden. Take the host's key away, and it does too.
(define (problem Band)
  (:domain playing)
  (:objects garden hall - place)
  (:shared-data (stage-up ?p - place) (party-held))
  (:init (roofed hall) (not (roofed garden)) (drums-dry) (not (party-held)))
  (:global-goal (party-held))
  (:private-goal (drums-dry)))
