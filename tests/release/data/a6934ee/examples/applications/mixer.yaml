# A mixing tub on two flange units, with its V-belt sheave outside bearing B.
# The figures are those of the Rex catalog's first worked application.
# The catalog leaves the shaft unchecked, and so does --no-shaft-check.
format: 1
name: Mixing tub
line: rex            # leave this out to search all lines
housing: flange      # no bore is given, so select finds one

rpm: 200
hours: 15000
thrust: 2400 lbf     # the tub and its load, laid on the bearing that carries more

span: 24 in          # from bearing A to bearing B
loads:
  - type: v-belt
    power: 10 hp
    diameter: 14 in  # pitch diameter
    k: 2
    at: 32 in        # from A towards B; beyond the span, so overhung
