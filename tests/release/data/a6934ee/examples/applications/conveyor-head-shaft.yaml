# An invented belt conveyor's head shaft, driven by a chain outside bearing B.
format: 1
name: Conveyor head shaft
housing: pillow-block
element: roller         # usual at a head pulley, for its starts under load
bore_system: inch

rpm: 60
service: 16-hour
shock: light
environment: [dust]

span: 50 in
loads:
  - name: Head pulley
    type: pulley
    tight: 3800 lbf     # the belt's tension as it runs on
    slack: 1400 lbf     # and as it runs off
    wrap: 180
    diameter: 20 in
    width: 34 in        # from hub to hub, so that the slope at the hubs is checked
    weight: 350 lbf
    at: 25 in
    angle: left         # the belt pulls towards the tail
  - {name: Drive chain, type: chain, power: 25 hp, diameter: 24 in, at: 56 in, angle: down}
