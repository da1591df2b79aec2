# An invented centrifugal fan, with its impeller outside bearing A and its sheave outside B.
format: 1
name: Overhung fan
housing: pillow-block
bore_system: inch
element: ball           # usual in a fan, whose light loads would let rollers skid

rpm: 1500
service: 16-hour
thrust: 90 lbf          # from the air pressure on the impeller
shock: light

span: 16 in
loads:
  - {name: Impeller, type: weight, weight: 110 lbf, at: -7 in}
  - {name: Unbalance, type: unbalance, weight: 110 lbf, radius: 0.002 in, at: -7 in}
  - {type: v-belt, power: 20 hp, diameter: 8 in, at: 20 in, angle: right}
