# A centrifugal fan with its impeller outside bearing A, and its sheave outside bearing B.
# The figures are invented: put in your own. Each `at` is measured from bearing A.
format: 1
name: Overhung fan
housing: pillow-block

rpm: 1450
service: 16-hour
thrust: 80 lbf          # the fan's pressure times the area of its inlet
# temperature: 180 F    # of the bearings, if the gas is hot: one unit then floats

span: 18 in             # from the centre of bearing A to that of B
loads:
  - {name: Impeller, type: weight, weight: 120 lbf, at: -8 in, keyway: yes}
  # Grade G 6.3 is usual for a fan. Give 16 if dirt builds up on the blades.
  - {name: Unbalance, type: unbalance, weight: 120 lbf, grade: 6.3, at: -8 in}
  - {name: Sheave, type: weight, weight: 20 lbf, at: 22 in}
  - name: Belts
    type: v-belt
    power: 15 hp
    diameter: 9 in      # the pitch diameter of the fan's sheave
    at: 22 in
    angle: right        # towards the motor
