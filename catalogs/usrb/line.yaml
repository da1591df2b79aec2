format: 1
name: Sealmaster USRB
maker: Sealmaster
brand_words: [Sealmaster, Seal Master, Emerson]
catalog: Sealmaster USRB catalog
order: 30

forms:
  unit:
    title: Mounted spherical roller bearing
    selectable: yes
    values: {housing: [USRB, USRBF, USRBE, USFB, USFBE, USF3B, USFC, USFCE, USBF, USTU]}
  insert:
    title: Spherical roller insert
    selectable: yes
    values: {housing: [USI]}

fields:
  housing:
    label: Housing
    role: housing
    source: dimension tables, pages 4 to 22
    values:
      USRB: {meaning: pillow block, facts: {kind: pillow-block}}
      USRBF: {meaning: four-bolt pillow block, facts: {kind: pillow-block}}
      USRBE:
        meaning: two-bolt pillow block with Type E dimensions
        facts: {kind: pillow-block, pattern: type-e, material: ductile iron}
      USFB: {meaning: four-bolt flange block, facts: {kind: flange}}
      USFBE:
        meaning: four-bolt flange block with Type E dimensions
        facts: {kind: flange, pattern: type-e, material: ductile iron}
      USF3B: {meaning: three-bolt flange block, facts: {kind: flange}}
      USFC: {meaning: piloted flange cartridge, facts: {kind: piloted-flange}}
      USFCE:
        meaning: piloted flange cartridge with Type E dimensions
        facts: {kind: piloted-flange, pattern: type-e, material: ductile iron}
      USBF: {meaning: flange bracket, facts: {kind: flange-bracket}}
      USTU: {meaning: take-up block, facts: {kind: take-up}}
      USI: {meaning: insert without a housing, facts: {kind: insert, expansion: either}}
  series:
    label: Series
    role: series
    source: dimension tables, pages 4 to 22
    values:
      5000: 5000 series
      5532: {meaning: four-bolt split housing 5532, facts: {two_piece_housing: yes}}
      5534: {meaning: four-bolt split housing 5534, facts: {two_piece_housing: yes}}
      5536: {meaning: four-bolt split housing 5536, facts: {two_piece_housing: yes}}
      5538: {meaning: four-bolt split housing 5538, facts: {two_piece_housing: yes}}
      5544: {meaning: four-bolt split housing 5544, facts: {two_piece_housing: yes}}
      5509: {meaning: "split housing 5509, from a newer catalog", facts: {later_size: 107, two_piece_housing: yes}}
      5511: {meaning: "split housing 5511, from a newer catalog", facts: {later_size: 115, two_piece_housing: yes}}
      5515: {meaning: "split housing 5515, from a newer catalog", facts: {later_size: 207, two_piece_housing: yes}}
      5517: {meaning: "split housing 5517, from a newer catalog", facts: {later_size: 215, two_piece_housing: yes}}
      5520: {meaning: "split housing 5520, from a newer catalog", facts: {later_size: 307, two_piece_housing: yes}}
      5522: {meaning: "split housing 5522, from a newer catalog", facts: {later_size: 315, two_piece_housing: yes}}
      5526: {meaning: "split housing 5526, from a newer catalog", facts: {later_size: 407, two_piece_housing: yes}}
  adapter:
    label: Mount
    role: choice
    default: ""
    source: pages 3 and 4
    values:
      "": collar mount
      A: {meaning: adapter mount, facts: {lock: adapter}}
  floating:
    label: Expansion
    role: choice
    default: ""
    source: page 28, Table 7
    values:
      "": fixed
      E: {meaning: expansion type, facts: {expansion: yes}}
  bore:
    label: Bore
    role: bore
    encodes: inches-sixteenths
    respell: [['(\d+)MM', '\1mm']]
    values_from: sizes
    meaning: "{shaft} shaft"
    source: dimension tables, pages 4 to 22
  seal:
    label: Seal
    role: seal
    default: ""
    source: page 3 and page 30
    values:
      "": {meaning: felt seal, facts: {seal_type: felt}}
      C: {meaning: double-lip contact seal, facts: {seal_type: contact}}

facts:
  size_code: {label: Insert series}
  housing_size: {label: Housing size}
  material: {label: Housing material, section: dimensions}
  base_to_collar: {label: Far edge of the base to collar face, section: dimensions}
  collar_diameter: {label: Collar diameter, section: dimensions}
  outer_ring_width: {label: Outer ring width, section: dimensions}
  dimension_a: {label: Dimension A of the maker's drawing, section: dimensions}
  dimension_b: {label: Dimension B of the maker's drawing, section: dimensions}
  dimension_c: {label: Dimension C of the maker's drawing, section: dimensions}
  dimension_d: {label: Dimension D of the maker's drawing, section: dimensions}
  dimension_e: {label: Dimension E of the maker's drawing, section: dimensions}
  dimension_f: {label: Dimension F of the maker's drawing, section: dimensions}
  higher_rating: {label: Higher rating also printed (not used), section: ratings}
  x0: {label: Static radial factor, section: ratings}
  y0: {label: Static thrust factor, section: ratings}
  peak_temperature: {label: Highest intermittent temperature, section: ratings}
  misalignment: {label: Misalignment, section: ratings}
  shaft_tolerance: {label: "Shaft tolerance, under nominal", section: maintenance}
  screw_torque: {label: Set screw torque, section: maintenance}
  screw_hex: {label: Set screw hex key, section: maintenance}
  adapter_screws: {label: Adapter cap screws, section: maintenance}
  adapter_screw_torque: {label: Adapter cap screw torque, section: maintenance}
  adapter_screw_hex: {label: Adapter cap screw hex key, section: maintenance}
  cap_bolt_torque: {label: Housing cap bolt torque, section: maintenance}
  tightening: {label: Tightening, section: maintenance}
  arrangement: {label: Arrangement, section: maintenance}
  grease: {label: Grease, section: maintenance}
  grease_charge: {label: Grease charge, section: maintenance}
  grease_interval_cool: {label: "Grease interval, clean, up to {125 °F}", section: maintenance}
  grease_interval_warm: {label: "Grease interval, clean, {125 to 175 °F}", section: maintenance}
  grease_interval_severe: {label: "Grease interval, dirty or above {175 °F}", section: maintenance}

defaults: {element: roller, roller_type: spherical, split: no, expansion: no, caps: none}
same_housing: [housing, series, housing_size, floating]
# The combined-load procedure asks for one fixed and one floating bearing on every shaft.
needs_floating: {form: [unit, insert]}

life:
  method: sealmaster-spherical
  source: page 23, life calculations
  exponent: 10/3
  shock:
    applies_to: life
    factors: {none: 1.0, light: 0.5, moderate: 0.3}
    source: Table 1

spares:
  - name: Insert
    forms: [unit]
    when: {size_code: {known: yes}, bore: {not: [500, 508]}, seal: ""}
    code: "USI5000{adapter}-{bore}"
    source: page 22, spherical inserts
  - name: Insert
    forms: [unit]
    when: {size_code: {known: yes}, bore: {not: [500, 508]}, seal: C}
    code: "USI5000{adapter}-{bore}-C"
    source: page 22, spherical inserts
  - name: Insert
    forms: [unit]
    when: {bore: [500, 508]}
    note: The catalog lists no insert for a shaft of {shaft}; ask Sealmaster.
    source: page 22, spherical inserts
