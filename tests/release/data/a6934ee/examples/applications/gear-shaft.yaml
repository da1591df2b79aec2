# An invented countershaft in metric units. A helical gear drives it, and a spur pinion leads on.
format: 1
name: Gear shaft
housing: pillow-block
element: roller     # stiffer than a ball unit, which keeps the gears in mesh
shaft_steel: 4140

rpm: 360
service: 8-hour

span: 400 mm
loads:
  # Without an angle, each gear is taken in its worst direction.
  - {name: Wheel, type: gear, power: 15 kW, diameter: 300 mm, helix_angle: 15, at: 110 mm}
  - {name: Pinion, type: gear, power: 15 kW, diameter: 120 mm, at: 290 mm}
