# Figures for working out an application, which hold whatever the line.
format: 1

services:
  source: Rexnord PT Select catalog, selection guide, step 1
  # Continuous service is printed as 80,000 to 100,000.
  values: {light-seasonal: 3000, heavy-seasonal: 8000, 8-hour: 20000, 16-hour: 40000, continuous: 100000}

# The running hours of each service, for the greasing interval. One or two shifts are taken to run
# five days a week. A seasonal service has no steady week.
hours_per_week: {8-hour: 40, 16-hour: 80, continuous: 168}

# K at normal tension. Where the two catalogs differ or give a range, this is the highest.
drive_factors:
  source: Rex catalog, drive tension factors; Sealmaster engineering catalog, load case 4
  values: {chain: 1.1, v-belt: 1.5, flat-belt: 3}

# Per inch and °F, 0.000076 in a foot. The USRB catalog rounds it down to 0.0000063.
steel_expansion: {value: 76/12000000, source: "Rex catalog, D-47, shaft expansion"}

# In inches. The catalog allows two fixed units "a few thousandths", which is read as three.
growth_without_float: {value: 0.003, source: "Rex catalog, D-47, shaft expansion"}

# The fatigue method for a solid shaft. Strengths and the modulus are in psi.
shaft:
  source: CEMA B105.1, as a pulley maker's sheet gives it
  safety: 1.5
  surface: 0.8          # ka
  size_exponent: 0.19   # kb is the diameter in inches to the power of minus this
  reliability: 0.897    # kc
  # kf for steel under 200 BHN, as these three are. It is the lower figure of two kinds of keyway.
  keyway: 0.63
  modulus: 29000000
  hub_slope: 0.0023     # the most that a shaft may slope at a conveyor pulley's hub
  steels:
    1018: {fatigue_strength: 29000, yield_strength: 32000}
    1045: {fatigue_strength: 41000, yield_strength: 45000}
    4140: {fatigue_strength: 47500, yield_strength: 60500}   # annealed

# The method has no factor for shock. These are printed for a bearing's load, and the shaft carries
# the same load, so they multiply its moment and its torque.
shaft_shock:
  source: Rex catalog, D-51, shock factors
  values:
    light: {occasional: 1.14, frequent: 1.24, continuous: 1.33}
    moderate: {occasional: 1.32, frequent: 1.52, continuous: 1.67}
    heavy: {occasional: 1.52, frequent: 1.8, continuous: 2}

# Between a conveyor belt and a bare steel pulley. Lagging gives about 0.35, and so less tension.
belt_friction: {value: 0.25, source: "A usual figure for a bare pulley, recalled by a model"}

# The bores that most of the lines have. A shaft that is too thin is rounded up to one of them.
usual_shafts:
  inch: [1/2, 5/8, 3/4, 1, 1-3/16, 1-7/16, 1-11/16, 1-15/16, 2-3/16, 2-7/16, 2-11/16, 2-15/16,
         3-7/16, 3-15/16, 4-7/16, 4-15/16, 5-7/16, 5-15/16, 6-1/2, 7, 8, 9, 10, 11, 12in]
  metric: [20mm, 25mm, 30mm, 35mm, 40mm, 45mm, 50mm, 55mm, 60mm, 65mm, 70mm, 75mm, 80mm, 90mm,
           100mm, 110mm, 120mm, 130mm, 140mm, 150mm, 160mm, 180mm, 200mm, 220mm, 240mm, 260mm,
           280mm, 300mm]

# The static rating over a load at standstill. The least is for a low need of smooth running, and
# the usual one for a normal need. Only this catalog has such a table, so it serves for all lines.
static_safety:
  source: Cooper catalog, Bearing Static Safety Factors
  steady: {least: 1, usual: 2}
  with_shock: {least: 2.5, usual: 3}
