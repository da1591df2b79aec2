# The tail shaft of a belt conveyor. Its pulley is not driven, so both strands pull alike.
# The figures are invented: put in your own. Each `at` is measured from bearing A.
format: 1
name: Belt conveyor, tail shaft
housing: pillow-block   # or take-up, with its least `travel`, if the belt is tensioned here

rpm: 88                 # the belt's speed over the pulley's circumference
service: 16-hour
shock: light            # from the loading point
environment: [dust]

span: 48 in             # from the centre of bearing A to that of B
loads:
  - name: Tail pulley
    type: pulley
    tight: 1000 lbf     # about the head's slack side, or half the pull of a take-up at the tail
    slack: 1000 lbf
    diameter: 16 in
    width: 34 in        # from hub to hub
    weight: 250 lbf
    keyway: yes         # for keyed hubs
    at: 24 in
    angle: right        # the belt pulls towards the head
