# A top-entry mixer. Bearing A is the upper one, and the impeller hangs below bearing B.
# The figures are invented: put in your own. Each `at` is measured down from bearing A.
format: 1
name: Vertical mixer
housing: flange
vertical: yes           # the shaft's own weight is then thrust

rpm: 90
service: 16-hour
shock: light
environment: [wet]
thrust: 150 lbf         # from the impeller's pumping
torque: 3500 in-lbf     # 63,000 x hp / rpm, here for 5 hp through a flexible coupling

span: 18 in             # from the centre of bearing A to that of B
# max_deflection: 0.25 in   # at the impeller, if a seal or a baffle limits it
loads:
  # With `axial`, a weight hangs on the shaft. It is thrust, and it lowers the critical speed.
  - {name: Impeller, type: weight, weight: 80 lbf, at: 66 in, axial: yes, keyway: yes}
  # The liquid pushes the impeller sideways, in any direction. Ask the impeller's maker how hard.
  - {name: Side force, type: force, force: 120 lbf, at: 66 in}
