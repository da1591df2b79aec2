# An invented hot, dusty fan in metric units, with a duty cycle and a shaft that grows.
format: 1
name: Kiln fan
bore: 50mm to 90mm          # one bore, a range, or none
housing: pillow-block
max_centre_height: 115 mm

rpm: 900
service: continuous         # in place of hours
thrust: 1.2 kN
temperature: 80 C
environment: [dust]

span: 900 mm
fixed_bearing: B            # holds the thrust; the other one floats
temperature_rise: 50 C      # of the shaft above its frame
loads:
  - {name: Impeller, type: weight, weight: 180 kg, at: -250 mm}
  - {type: v-belt, power: 30 kW, diameter: 400 mm, at: 1050 mm, angle: left}

cycle:
  - {name: Full flow, share: 70}
  - {name: Turned down, share: 30, rpm: 600, load: 45}   # load: % of drives and thrust
