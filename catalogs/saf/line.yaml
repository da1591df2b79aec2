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
      SAF: {meaning: "split pillow block with a spherical roller bearing", facts: {kind: pillow-block}}
      FSAF: {meaning: "four-bolt split pillow block with a spherical roller bearing", facts: {kind: pillow-block, bolts: 4}}
  size:
    label: Bearing
    role: series
    values_from: bearings
    meaning: bearing {size} on an adapter sleeve
  bore:
    label: Bore
    role: bore
    default: ""
    values_from: sleeve-bores
    meaning: "{shaft} shaft"
    respell: [['(\d)\.(.+)', '\1-\2']]

facts:
  saf_series: {label: Bearing series}

defaults: {element: roller, roller_type: spherical, split: no, expansion: either, lock: adapter, corrosion_resistant: no}
