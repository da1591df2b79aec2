# An invented line. No figure here belongs to a real product.
format: 1
name: Acme
maker: Acme Works
brand_words: [Acme]               # words that may stand beside a code
catalog: Acme catalog             # sources are cited as "Acme catalog, <source>"
order: 70                         # breaks ties between lines

forms:
  unit: {title: Mounted unit, selectable: yes}
  seal-kit: {title: Seal kit}

fields:
  housing:
    label: Housing
    role: housing
    source: page 2
    values:
      QP: {meaning: pillow block, facts: {kind: pillow-block}}
      QF: {meaning: square flange, facts: {kind: flange}}
  bore:
    label: Bore
    role: bore
    source: page 3
    encodes: inches-sixteenths
    values_from: inserts          # the key column `bore` of that table
    meaning: "{shaft} shaft"
  seal:
    label: Seal
    role: seal
    default: ""
    source: page 2
    values:
      "": {meaning: labyrinth seal, facts: {seal_type: labyrinth, seal_washdown: 0}}
      W: {meaning: washdown seal, facts: {seal_type: contact, seal_washdown: 4}}
  floating:
    label: Expansion
    role: choice
    source: page 2
    values:
      X: {meaning: floating unit, facts: {expansion: yes, "axial_float [in]": 1/4}}
  kit_size: {label: Kit size, role: bore, source: page 6, values: {1: size 1, 2: size 2}}

facts:
  size: {label: Size, section: ratings}
  screw_torque: {label: Set screw torque, section: maintenance}

defaults: {expansion: no, caps: none, lock: set-screw}
same_housing: [housing, size]

life: {method: xy-factors, source: page 9, exponent: 10/3}

spares:
  - {name: Seal kit, when: {seal: W}, code: "QK-{size}", source: page 6}
