format: 1
name: RHP ball bearing units
maker: RHP
brand_words: [RHP]
catalog: A distributor's series interchange table

reference:
  pairings:
    - line: gold-line
      ours: {housing: "{housing}"}
      source: A distributor's series interchange table
      evidence: in use

forms:
  unit: {title: Ball bearing unit, selectable: yes}
  insert: {title: Ball bearing insert, weak: yes}

fields:
  housing:
    label: Housing
    role: housing
    values:
      NP: {meaning: ball bearing pillow block, facts: {kind: pillow-block, duty: standard}}
      MP: {meaning: medium-duty ball bearing pillow block, facts: {kind: pillow-block, duty: medium}}
      SF: {meaning: four-bolt ball bearing flange, facts: {kind: flange, bolts: 4, duty: standard}}
      MSF: {meaning: medium-duty four-bolt ball bearing flange, facts: {kind: flange, bolts: 4, duty: medium}}
      SFT: {meaning: two-bolt ball bearing flange, facts: {kind: flange, bolts: 2, duty: standard}}
      MSFT: {meaning: medium-duty two-bolt ball bearing flange, facts: {kind: flange, bolts: 2, duty: medium}}
  bore:
    label: Bore
    role: bore
    values_from: bores
    meaning: "{shaft} shaft"
  series: {label: Series, role: series, values: {10: ball bearing insert, 12: narrow ball bearing insert}}
  ring: {label: Size, role: choice, values: {17: size 17, 20: size 20, 25: size 25, 30: size 30, 35: size 35, 40: size 40, 45: size 45, 50: size 50, 55: size 55, 60: size 60}}
  ending: {label: Lock, role: choice, values_from: inserts, meaning: "lock {ending}"}

defaults: {element: ball, split: no, expansion: no, lock: set-screw, corrosion_resistant: no}
