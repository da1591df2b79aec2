# A jack shaft, driven by a chain, that drives a V-belt.
# The figures are those of the Rex catalog's third worked application.
# The catalog leaves the shaft unchecked, and so does --no-shaft-check.
format: 1
name: Jack shaft
line: rex
housing: pillow-block

rpm: 200
hours: 80000

span: 20 in
loads:
  - {type: chain, power: 30 hp, diameter: 10 in, k: 1, at: 30 in, angle: down}
  - {type: v-belt, power: 30 hp, diameter: 15 in, k: 2, at: 10 in, angle: up}
