# One section of a screw conveyor between its trough ends, with a chain drive outside bearing B.
# The figures are invented: put in your own. Each `at` is measured from bearing A.
format: 1
name: Screw conveyor
housing: flange
bore: 2-7/16            # the end shafts, which the screw's couplings settle

rpm: 60
service: 16-hour
shock: light
environment: [dust]
thrust: 600 lbf         # the screw pushes back against the material
fixed_bearing: B        # put it at the discharge end, so that the screw is in tension

span: 120 in            # from the centre of bearing A to that of B
# The screw's pipe counts as the solid bar that is as stiff: (outside⁴ - inside⁴) to the power 1/4.
# That is 3.14 in for a pipe of 4 by 3.548 in. Have the screw's maker confirm the pipe's strength
# and its coupling bolts.
shaft_diameter: 3.14 in
no_shaft_weight: yes    # a solid bar would weigh too much, so the screw's weight is given below
max_deflection: 0.25 in # keep it well under the gap between the flights and the trough
loads:
  # Half of the screw's weight at each quarter of the span bends it much as the spread weight does.
  - {name: "Screw, first half", type: weight, weight: 110 lbf, at: 30 in}
  - {name: "Screw, second half", type: weight, weight: 110 lbf, at: 90 in}
  - {name: Drive chain, type: chain, power: 5 hp, diameter: 14 in, at: 125 in, angle: up}
