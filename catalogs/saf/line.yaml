format: 1
name: SAF pattern of other makers
maker: Timken and others
brand_words: [Timken, Dodge, FAG, NSK, NTN]
catalog: Makers' catalogs

reference:
  maker_field: maker
  pairings:
    - {when: {bolts: 2, saf_series: "225"}, line: rex, ours: {housing: AF, four_bolt: ""},
       evidence: in use, source: &index A distributor's interchange index}
    - {when: {bolts: 4, saf_series: "225"}, line: rex, ours: {housing: AF, four_bolt: F},
       evidence: in use, source: *index}

forms:
  unit: {title: Split pillow block, selectable: yes}
  bare: {title: Split pillow block housing}

fields:
  maker:
    label: Maker
    role: extra
    default: ""
    values: {Timken: Timken, Dodge: Dodge, FAG: FAG, NSK: NSK, NTN: NTN}
  housing:
    label: Housing
    role: housing
    values:
      SAF: {meaning: "split pillow block {contents}", facts: {kind: pillow-block}}
      FSAF: {meaning: "four-bolt split pillow block {contents}", facts: {kind: pillow-block, bolts: 4}}
  size:
    label: Bearing
    role: series
    values_from: bearings
    meaning: bearing {size} on an adapter sleeve
  frame: {label: Housing size, role: series, values_from: frames, meaning: "size {frame}"}
  bore:
    label: Bore
    role: bore
    default: ""
    values_from: sleeve-bores
    meaning: "{shaft} shaft"
    respell: [['(\d)\.(.+)', '\1-\2']]

facts:
  housing_size: {label: Size of the housing}
  block: {label: Bearing that the housing is for}
  contents: {label: What the housing holds}
  saf_series: {label: Bearing series}

defaults: {two_piece_housing: yes, element: roller, roller_type: spherical, split: no, expansion: either, lock: adapter, corrosion_resistant: no,
           contents: with a spherical roller bearing}

spares:
  - {name: Housing, part: housing, code: "{housing} {housing_size}", source: "SKF, Bearing housings and roller bearing units, 2012"}
