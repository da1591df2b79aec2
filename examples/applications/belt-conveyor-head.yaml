# The head shaft of a belt conveyor, with a shaft-mounted gearbox outside bearing B.
# The figures are invented: put in your own. Each `at` is measured from bearing A.
format: 1
name: Belt conveyor, head shaft
housing: pillow-block
element: roller         # usual at a head pulley, for its starts under load

rpm: 70                 # the belt's speed over the pulley's circumference
service: 16-hour
shock: light
environment: [dust]

span: 48 in             # from the centre of bearing A to that of B
loads:
  - name: Head pulley
    type: pulley
    power: 25 hp        # if you know the belt's tensions, give `tight` and `slack` instead
    diameter: 20 in
    wrap: 200           # degrees: 180 without a snub pulley
    friction: 0.35      # with lagging; 0.25 for bare steel
    width: 34 in        # from hub to hub
    weight: 350 lbf
    at: 24 in
    angle: left         # the belt pulls towards the tail
  - {name: Gearbox and motor, type: weight, weight: 600 lbf, at: 56 in, keyway: yes}
  # The torque over the arm's distance from the shaft. The force lies along the arm.
  - {name: Torque arm, type: force, force: 1100 lbf, at: 56 in, angle: down}
