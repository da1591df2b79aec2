# With bearing.json and take-up.yaml, this uses every key of format 1.
# One file cannot, because some keys exclude one another.
format: 1
name: Every kind of load
min_bore: 2-3/16
max_bore: 80mm
bore_system: inch
housing: pillow-block
bolts: 2
lock: set-screw
seal: contact
caps: none
expansion: yes
min_centre_height: 2in
max-center-height: 100 mm
min_spacing: 6in
max_spacing: 9in
line: [rex, pt-select]
maker: Rexnord
unconfirmed: yes

rpm: 300
thrust: 50 lbf
service: 8-hour
fit: press
shock: light
shock_frequency: occasional
reliability: 90
temperature: 40 C
environment: [dust, wet]
vertical: no

span: 20 in
fixed_bearing: B
shaft_length: 30 in
temperature_rise: 20 F
loads:
  - {name: Sprocket, type: chain, power: 1 hp, diameter: 10 in, k: 1, at: 10 in, angle: down}
  - {type: v-belt, power: 1 hp, diameter: 10 in, k: 2, at: 10 in, angle: 270}
  - {type: flat-belt, power: 1 hp, diameter: 10 in, at: 10 in, angle: down}
  - {type: belt, power: 1 hp, diameter: 254 mm, k: 4, at: 10 in, angle: down}
  - {type: weight, weight: 100 lbf, at: 0}
  - force, force=200lbf, at=20in, angle=down
  - {type: unbalance, weight: 2 lb, radius: 6 in, at: 10 in}
cycle:
  - {name: Full, share: 70}
  - {name: Slow, share: 30, rpm: 300, load: 100, thrust: 20 lbf}
