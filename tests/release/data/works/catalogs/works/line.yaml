# An invented line that uses every key of format 1. No figure belongs to a real product.
format: 1
name: Works
maker: Example Works
brand_words: [Works]
catalog: Works catalog
order: 90

forms:
  unit: {title: Mounted unit, selectable: yes}
  seal-kit: {title: Seal kit, values: {kit_size: [1, 2]}}
  insert: {title: Insert, exact_spelling: yes}

fields:
  housing:
    label: Housing
    role: housing
    source: page 1
    values:
      WP: {meaning: pillow block, facts: {kind: pillow-block, pattern: works-p}, aliases: [WQ]}
      WPX:
        meaning: floating pillow block
        facts: {kind: pillow-block, expansion: yes, fixed_housing: WP, "axial_float [mm]": 6}
      WF: {meaning: flange, facts: {kind: piloted-flange}}
      WT: {meaning: take-up, facts: {kind: take-up}}
      WO: {meaning: old pillow block, facts: {kind: pillow-block, new_housing: WP}}
  bore:
    label: Bore
    role: bore
    encodes: inches-sixteenths
    values_from: [inch-sizes, metric-sizes]
    meaning: "{shaft} shaft"
    respell: [['0?(\d+)M+', '\1mm']]
  seal:
    label: Seal
    role: seal
    default: ""
    values:
      "": {meaning: felt seal, facts: {seal_type: felt}}
      K: {meaning: contact seal, facts: {seal_type: contact}}
      V: {meaning: labyrinth seal, facts: {seal_type: labyrinth}}
  four_bolt: {label: Bolts, role: choice, default: "", values: {F: four-bolt base}}
  cap: {label: Cap, role: extra, default: "", values: {C: {meaning: open cap, facts: {caps: open}}}}
  paint: {label: Paint, role: follows, default: "", values: {RED: red, BLUE: blue}}
  kit_size: {label: Kit size, role: series, values: {1: size 1, 2: size 2, 3: size 3}}

# A line names its own facts and chooses their units. Several of these have names that a later
# release could want for itself, or that are close to a name of the engine.
facts:
  size: {label: Size}
  element: {label: Rolling element, section: ratings}
  split: {label: Split, section: ratings}
  max_speed: {label: Highest belt speed, section: ratings}
  min_load: {label: Least load, section: ratings}
  cap_load: {label: Cap load, section: ratings}
  proof_load: {label: Proof load, section: ratings}
  flange_thickness: {label: Flange, section: dimensions}
  pilot_length: {label: Pilot, section: dimensions}
  center_height: {label: Height on the sole plate, section: dimensions}
  packed_weight: {label: Packed weight, section: dimensions}
  grease_charge: {label: Grease, section: maintenance}
  grease_interval: {label: Greasing, section: maintenance}
  screw_torque: {label: Set screw torque, section: maintenance}
  cap_torque: {label: Cap bolt torque, section: maintenance}
  foot_torque: {label: Foot bolt torque, section: maintenance}
  alarm: {label: Alarm temperature, section: maintenance}

defaults: {expansion: no, caps: none, lock: set-screw}
same_housing: [housing, size, four_bolt]
needs_floating: {size: 3}
caps_advised: {environments: [abrasive], source: page 8}

life:
  method: xy-factors
  source: page 9
  exponent: 10/3
  revolutions: 90
  slip_factor_on: life
  load_limit: {fraction: 0.5, source: page 9}
  shock: {applies_to: load, factors: {none: 1, light: 1.25}, source: page 9}
  reliability: {applies_to: life, factors: {90: 1, 99: 0.25}, source: page 9}
  oscillation: {applies_to: load, factors: {90: 0.8, 180: 1}, source: page 9}

spares:
  - {name: Seal kit, when: {seal: K}, code: "WK-{size}", source: page 7}
  - {name: Caps, note: "Ask for caps of size {size}.", source: page 8}
  - {name: Grease, forms: [seal-kit], note: Order grease with the kit., source: page 8}
