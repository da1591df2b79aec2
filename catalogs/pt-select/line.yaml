format: 1
name: Rexnord PT Select
maker: Rexnord
brand_words: [PT Select, Rexnord]
catalog: Rexnord PT Select catalog
order: 20
shares_codes_with: {gold-line: [FB-2*]}  # PT Select flanges, Gold Line metric flange brackets

forms:
  unit: {title: Spherical roller bearing unit, selectable: yes}

fields:
  housing:
    label: Housing
    role: housing
    source: nomenclature
    values:
      P2B: {meaning: two-bolt pillow block, facts: {kind: pillow-block}}
      P4B: {meaning: four-bolt pillow block, facts: {kind: pillow-block}}
      EP2B: {meaning: Type E two-bolt pillow block, facts: {kind: pillow-block, pattern: type-e}}
      EP4B: {meaning: Type E four-bolt pillow block, facts: {kind: pillow-block, pattern: type-e}}
      FB: {meaning: square flange block, facts: {kind: flange}}
      EFB: {meaning: Type E square flange block, facts: {kind: flange, pattern: type-e}}
      FC: {meaning: piloted flange cartridge, facts: {kind: piloted-flange, pattern: type-e}}
  bore:
    label: Bore
    role: bore
    source: nomenclature
    encodes: inches-sixteenths
    values_from: sizes
    meaning: "{shaft} shaft"
  seal:
    label: Seal
    role: seal
    default: T
    source: nomenclature
    values:
      T: {meaning: triple lip seal, facts: {seal_type: contact}}
      C: {meaning: clearance seal, facts: {seal_type: clearance}}
  expansion_mark:
    label: Expansion
    role: choice
    source: nomenclature
    values:
      E: {meaning: expansion unit, facts: {expansion: yes}}

facts:
  size_code: {label: Size code, section: ratings}
  min_temperature: {label: Lowest temperature for the rated life, section: ratings}
  max_temperature: {label: Highest temperature for the rated life, section: ratings}
  misalignment: {label: Misalignment, section: ratings}
  bore_oversize: {label: "Bore tolerance, above nominal (none below)", section: maintenance}
  grease_fitting: {label: Grease fitting, section: maintenance}

defaults: {element: roller, roller_type: spherical, split: no, expansion: no, caps: none, lock: set-screw}
same_housing: [housing, size_code]

life:
  method: pt-select
  source: selection guide
  exponent: 10/3
  load_limit: {fraction: 0.25, source: Table 2}

spares:
  - {name: Insert, note: The catalog lists no spare parts. Replace the whole unit., source: nomenclature}
