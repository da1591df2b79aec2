# Which bearing a unit holds. Take-ups, rod ends and hangers are ordered without EX or GR.
format: 1
tables:
  - id: stated-types
    source: Type and Series of Bearings
    keys: [type]
    rows: |
      type | bearing_type
      EX   | EX
      GR   | GR

  - id: take-up-types
    source: Take Up
    when: {kind: take-up}
    keys: [size_class]
    rows: |
      size_class     | bearing_type
      to-90          | EX
      to-105, to-155 | GR

  - id: rod-end-types
    source: Rod End
    keys: [kind]
    rows: |
      kind    | bearing_type
      rod-end | GR

  - id: axial-freedom
    source: Type and Series of Bearings
    keys: [bearing_type]
    rows: |
      bearing_type | expansion
      EX           | yes
      GR           | no

  - id: construction
    source: Type and Series of Bearings
    keys: [form]
    rows: |
      form | element | roller_type | split
      *    | roller  | cylindrical | yes
