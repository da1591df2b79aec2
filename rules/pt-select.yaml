format: 1
rules:
  - id: pt-select.bore
    require: {size_code: {known: yes}}
    blame: [bore]
    message: There is no bore {bore}. {housing} is made in {choices}.
    source: nomenclature
    accepts: P2B-208-T
    refuses: P2B-209-T

  - id: pt-select.housing-size
    when: {size_code: {known: yes}}
    require: {listed: {known: yes}}
    blame: [bore, housing]
    message: "{housing} is not made for a {shaft} shaft. Its bores are {choices}."
    source: dimension tables
    accepts: P4B-115-T
    refuses: P4B-107-T

  - id: pt-select.seal-missing
    when: {seal: ""}
    status: incomplete
    blame: [seal]
    message: Add the seal, T for triple lip or C for clearance.
    source: nomenclature
    accepts: P2B-207-C
    refuses: P2B-207

  # Many makers write P2B, FB or FC and three digits.
  - id: pt-select.other-maker
    when: {seal: "", any: [{size_code: {known: no}}, {housing: [FB, FC], listed: {known: no}}]}
    status: unknown
    message: With no seal letter and no bore of this line, this is likelier another maker's code.
    source: nomenclature
    accepts: FC-207-T
    refuses: FC-205

  - id: pt-select.dimensions-lost
    when: {listed: yes, bolt_size: {known: no}}
    status: note
    blame: [housing, bore]
    message: This unit is listed, but its dimensions are lost from the pages that we have.
    source: EP2B bearing dimensions
    accepts: EP2B-111-T
    refuses: EP2B-107-T
