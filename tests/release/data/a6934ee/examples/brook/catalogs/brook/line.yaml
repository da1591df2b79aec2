# A line to edit. Every name and figure here is a sample, and belongs to no real product.
format: 1
name: brook
maker: brook
catalog: brook catalog  # Sources are cited as "<catalog>, <source>".
brand_words: []  # Words that may stand beside a code, such as the maker's name.

forms:
  unit: {title: Mounted unit, selectable: yes}

# One field for each name in capitals in the grammar.
fields:
  housing:
    label: Housing
    role: housing
    values:
      BKP: {meaning: pillow block, facts: {kind: pillow-block}}
  bore:
    label: Bore
    role: bore
    values_from: sizes  # The bores are those in the column `bore` of the table `sizes`.
    meaning: "{shaft} shaft"

# These hold for every unit, unless a field or a table says otherwise.
defaults: {element: ball, split: no, expansion: no, lock: set-screw, caps: none, e: "?", x1: "?", y1: "?", x2: "?", y2: "?"}

# The exponent is 10/3 for roller bearings, and 3 for ball bearings.
life: {method: xy-factors, source: life formula, exponent: 3}
