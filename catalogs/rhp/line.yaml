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

defaults: {element: ball, split: no, expansion: no, lock: set-screw, corrosion_resistant: no}
