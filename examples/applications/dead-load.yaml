# A long shaft with a weight at its middle and a drive that pulls up at a slant.
# The loads are those of the Rex catalog's second worked application. The catalog answers with a
# 1-1/8 in unit, which would carry them, but a plain shaft that thin would break.
# --no-shaft-check gives the catalog's answer.
# The answer has a stepped shaft: so heavy a weight on so long a span cannot turn smoothly at
# 1,000 rpm on a plain shaft of a sensible size. If the load is a steady push and not a
# mass on the shaft, give it as a `force` with `angle: down`.
format: 1
name: Shaft with a dead load
line: rex
housing: pillow-block

rpm: 1000
hours: 15000

span: 90 in
loads:
  - {type: weight, weight: 1000 lbf, at: 45 in}   # a weight acts downwards
  - name: Drive
    type: force
    force: 1200 lbf
    at: 100 in
    angle: 45        # degrees, looking along the shaft: 0 is right and 90 is up
