format: 1
forms: [kin, short, covered, insert, bare]
rules:
  - id: uc.narrow-size
    when: {any: [{ring_type: [SA, SB, ER]}, {housing_material: [pressed-steel, thermoplastic]}]}
    require: {size: [201, 202, 203, 204, 205, 206, 207, 208, 209, 210, 211, 212, 1, 2, 3, 4, 5, 6, 7, 8]}
    status: unknown
    blame: [size]
    message: No known list has a narrow insert or a light housing in the size {size}.
    source: FYH, Ball Bearing Units
    accepts: SB208
    refuses: SB308

  - id: uc.one-digit-size
    forms: [unit, kin, short, covered, insert, bare]
    when: {size: [1, 2, 3, 4, 5, 6, 7, 8]}
    require: {series: B}
    status: unknown
    blame: [size]
    message: Only the light units that start with B have a size of one digit.
    source: AMI's interchange table
    evidence: in use
    accepts: BPP6-20
    refuses: UCP6-20

  - id: uc.heavy-size
    when: {duty: [medium, heavy], frame: {not: ""}}
    require: {frame: [P, PE, PG, IP, F, FE, FL, FLE, FC, FCE, FS, T, C]}
    status: unknown
    blame: [size]
    message: No known list has the housing {frame} in the size {size}.
    source: FYH, Ball Bearing Units
    accepts: FL315
    refuses: FK315

  - id: uc.suffix
    when: {suffix: {not: ["", D1, G, G2, TP, PBT, SS, S6, H1S6]}}
    status: warning
    blame: [suffix]
    message: The suffix {suffix} is not explained. It may change the seal, the material or the housing.
    source: the makers' usual suffixes
    evidence: unsourced
    accepts: UC205D1
    refuses: UC205L3

  - id: uc.cover
    when: {cover: {not: ""}}
    status: warning
    blame: [cover]
    message: The prefix {cover} is taken as NTN's mark for dust covers or another housing. The figures are those of the plain unit.
    source: the makers' usual prefixes
    evidence: unsourced
    accepts: UKP208D1+H2308
    refuses: C-UCP205D1

  - id: uc.sleeve
    when: {series: UK, sleeve: ""}
    status: note
    blame: [sleeve]
    message: The code names no adapter sleeve. The shaft is taken as {shaft}, that of the metric sleeve; an inch sleeve gives another.
    source: FYH, Ball Bearing Units
    accepts: UKP208+H2308
    refuses: UKP208
