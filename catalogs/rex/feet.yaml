# The feet of the pillow blocks, model-transcribed. Column H is the thickness of the foot. The drawings are not at
# hand, and column J is taken for the length of the bolt slots, because in all six four-bolt ZA sizes it equals
# the slot length S of the PT Select P4B.
format: 1
tables:
  - id: zep-oversize-feet
    source: D-10, ZEP pillow blocks
    when: {form: unit, housing: EP, oversize: yes}
    keys: [bore]
    rows: |
      bore | foot_thickness [in]
      108  | 1-1/4
      112  | 1-5/16
      204  | 1-5/8

  - id: zep-feet
    source: D-10 and D-11, ZEP pillow blocks
    when: {form: unit, housing: EP}
    keys: [size_code]
    rows: |
      size_code | foot_thickness [in]
      3         | 7/8
      4         | 1-1/8
      5         | 1-1/4
      6         | 1-5/16
      7         | 1-1/2
      8         | 1-5/8
      9         | 1-7/8
      10        | 2-1/4
      11        | 2-5/8
      12        | 2-3/4
      13        | 3

  - id: za-steel-feet
    source: D-16, ZA and ZAS steel pillow blocks
    when: {form: unit, housing: [A, AS], four_bolt: "", steel: 72}
    keys: [size_code]
    rows: |
      size_code | foot_thickness [in]
      4         | 1
      5         | 1-1/8
      6         | 1-1/4
      7         | 1-5/16
      8         | 1-1/2
      9         | ?
      10        | 1-7/8
      11        | 2-1/8
    errata:
      - {row: "9", column: foot_thickness, printed: "11/8",
         why: "The sizes on either side have 1-1/2 and 1-7/8, so this is probably column J read twice."}

  - id: za-feet
    source: D-12 and D-13, ZA and ZAS pillow blocks
    when: {form: unit, housing: [A, AS], steel: ""}
    keys: [size_code, four_bolt]
    rows: |
      size_code | four_bolt | foot_thickness [in]
      2         | -         | 3/4
      3         | -         | 7/8
      4         | -         | 1
      5         | -         | 1-1/8
      6         | -         | 1-1/4
      6         | F         | 1-3/8
      7         | -         | 1-3/8
      7         | F         | 1-5/8
      8         | -         | 1-5/8
      8         | F         | 1-3/4
      9         | -         | 1-11/16
      9         | F         | 2-1/4
      10        | -         | 1-7/8
      10        | F         | 2-1/4
      11        | -         | 2-1/8
      11        | F         | 2-5/8
    errata:
      - {row: "6 F", column: foot_thickness, printed: "1¾ on D-12", value: "1-3/8",
         why: "D-13 shows the digits."}
      - {row: "11", column: foot_thickness, printed: "2½ on D-12", value: "2-1/8",
         why: "D-13 shows the digits."}
      - {row: "11 F", column: foot_thickness, printed: "2½ on D-12", value: "2-5/8",
         why: "D-13 shows the digits."}

  - id: za-slots
    source: Rex catalog, D-12, D-13 and D-16, column J taken as the slot length
    evidence: inferred
    when: {form: unit, housing: [A, AS], any: [{steel: ""}, {four_bolt: ""}]}
    keys: [size_code, four_bolt]
    rows: |
      size_code | four_bolt | slot_length [in]
      2         | -         | 7/8
      3         | -         | 7/8
      4         | -         | 7/8
      5         | -         | 7/8
      6         | -         | 15/16
      6         | F         | 13/16
      7         | -         | 1
      7         | F         | 13/16
      8         | -         | 1
      8         | F         | 13/16
      9         | -         | 1-1/8
      9         | F         | 15/16
      10        | -         | 1-5/8
      10        | F         | 1-1/2
      11        | -         | 1-3/4
      11        | F         | 1-1/4
    errata:
      - {row: "9", column: slot_length, printed: "1½ on D-12", value: "1-1/8",
         why: "D-16 shows the digits."}

  - id: zp-feet
    source: D-14 and D-15, ZP and ZPS pillow blocks
    when: {form: unit, housing: [P, PS]}
    keys: [size_code, four_bolt]
    rows: |
      size_code | four_bolt | foot_thickness [in]
      4         | -         | 1-1/8
      5         | -         | 1-5/16
      6         | -         | 1-7/16
      6         | F         | ?
      7         | -         | 1-5/8
      7         | F         | 1
      8         | -         | 1-3/4
      8         | F         | ?
      9         | -         | 2-1/16
      9         | F         | ?
      10        | F         | 1-1/2
      11        | F         | 1-1/2
      12        | F         | 1-3/4
      13        | F         | 1-7/8
      14        | F         | 2
      15        | F         | 2-1/8
      16        | F         | 2-3/8
    errata:
      - {row: "6 F", column: foot_thickness, printed: "",
         why: "The cell holds only the two-bolt figure."}
      - {row: "8 F", column: foot_thickness, printed: "1⅓",
         why: "The fraction cannot be read on any page."}
      - {row: "9 F", column: foot_thickness, printed: "1¾8",
         why: "The fraction cannot be read on any page."}
      - {row: "13 F", column: foot_thickness, printed: "1% on D-14", value: "1-7/8",
         why: "D-15 shows the digits."}

  - id: zp-slots
    source: Rex catalog, D-14 and D-15, column J taken as the slot length
    evidence: inferred
    when: {form: unit, housing: [P, PS]}
    keys: [size_code, four_bolt]
    rows: |
      size_code | four_bolt | slot_length [in]
      4         | -         | 1-1/8
      5         | -         | 1-1/4
      6         | -         | 1-1/4
      6         | F         | ?
      7         | -         | 1-1/4
      7         | F         | 1-1/4
      8         | -         | 1-3/8
      8         | F         | ?
      9         | -         | 1-5/8
      9         | F         | 1-1/2
      10        | F         | 1-1/2
      11        | F         | 1-1/2
      12        | F         | ?
      13        | F         | 2
      14        | F         | 2-1/16
      15        | F         | ?
      16        | F         | 2-5/16
    errata:
      - {row: "6 F", column: slot_length, printed: "",
         why: "The row holds one figure, which may be that of the two-bolt base."}
      - {row: "8 F", column: slot_length, printed: "1-15/16 and 1-1/4",
         why: "The two pages disagree, and nothing shows which is right."}
      - {row: "12 F", column: slot_length, printed: "1-13/16 and 1-7/8",
         why: "The two pages disagree, and nothing shows which is right."}
      - {row: "15 F", column: slot_length, printed: "2-1/4 and 2-1/16",
         why: "The two pages disagree, and nothing shows which is right."}
