# A double-inlet fan with its impeller between the bearings, driven through a flexible coupling.
# The figures are invented: put in your own. Each `at` is measured from bearing A.
format: 1
name: Fan between bearings
housing: pillow-block

rpm: 980
service: continuous
temperature: 140 F      # of the bearings; the shaft is taken to grow from 70 F
fixed_bearing: B        # beside the coupling; the other unit floats
thrust: 100 lbf         # the two inlets never balance exactly
torque: 4800 in-lbf     # 63,000 x hp / rpm, here for 75 hp. For belts, give a v-belt load instead

span: 60 in             # from the centre of bearing A to that of B
# shaft_diameter: 4 in  # for a shaft that is thicker between the bearings
loads:
  - {name: Impeller, type: weight, weight: 900 lbf, at: 30 in, keyway: yes}
  # Grade G 6.3 is usual for a fan. Give 16 if dirt builds up on the blades.
  - {name: Unbalance, type: unbalance, weight: 900 lbf, grade: 6.3, at: 30 in}
  - {name: Half coupling, type: weight, weight: 30 lbf, at: 67 in, keyway: yes}
