# A mixing tub on two flange units, with its V-belt sheave outside bearing B.
# The figures are those of the Rex catalog's first worked application.
format: 1
name: Mixing tub
line: rex            # leave this out to search all lines
housing: flange      # no bore is given, so the smallest that will do comes first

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
