# The head shaft of a belt bucket elevator, with a shaft-mounted gearbox outside bearing B.
# The figures are invented: put in your own. Each `at` is measured from bearing A.
format: 1
name: Bucket elevator, head shaft
housing: pillow-block
element: roller

rpm: 45
service: 16-hour
shock: moderate         # the buckets dig in the boot
environment: [dust]

span: 30 in             # from the centre of bearing A to that of B
loads:
  - name: Head pulley
    type: pulley
    # Each side carries its belt and buckets, and half the pull of the take-up.
    tight: 3200 lbf     # the rising side, with the material and the digging too
    slack: 2000 lbf     # the falling side
    diameter: 30 in
    width: 14 in        # from hub to hub
    weight: 400 lbf
    at: 15 in
    angle: down
  - {name: Gearbox and motor, type: weight, weight: 450 lbf, at: 38 in, keyway: yes}
  # The torque over the arm's distance from the shaft. Without an angle, it is taken at its worst.
  - {name: Torque arm, type: force, force: 900 lbf, at: 38 in}
