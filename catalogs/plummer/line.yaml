format: 1
name: Metric split plummer blocks
maker: Any maker
brand_words: [SKF, NSK, FAG, NTN, SNR, Timken, Koyo, JTEKT, Schaeffler, FYH]
catalog: SKF, Bearing housings, 2012
# SNA 205 is more often IPTCI's insert.
order: 110

reference:
  maker_field: maker
  restates: {second: second_size}

forms:
  block: {title: Split plummer block housing}
  short: {title: Split plummer block housing, weak: yes}
  by-diameter: {title: Split plummer block housing}

fields:
  maker:
    label: Maker
    role: extra
    default: ""
    values: {SKF: SKF, NSK: NSK, FAG: FAG, NTN: NTN, SNR: SNR, Timken: Timken, Koyo: Koyo, JTEKT: JTEKT, FYH: FYH}
  housing:
    label: Housing
    role: housing
    values_from: [housings, other-housings]
    meaning: split plummer block housing without its bearing
  size:
    label: Size
    role: bore
    values_from: [shafts, plain-shafts, diameters]
    meaning: "{shaft} shaft, series {size_series}"
  second:
    label: Second size
    role: extra
    default: ""
    values_from: pairs
    meaning: also takes the bearings of size {second}
  suffix: {label: Suffix, role: extra, default: "", values: {S: type S}}

facts:
  size_series: {label: Series of sizes}
  family: {label: Family of housings}
  second_size: {label: Second size of the same housing}

defaults: {two_piece_housing: yes, kind: pillow-block, bare_housing: yes, element: roller, split: no, expansion: either, corrosion_resistant: no}
