format: 1
forms: [unit]
rules:
  - id: works.k-seal-size
    when: {seal: K}
    require: {size: {min: 1, max: 2}}
    status: invalid
    blame: [seal]
    message: "Size {size} takes these seals: {choices}."
    source: page 6
    accepts: WP-207-K
    refuses: WP-215-K

  - id: works.four-bolts
    when: {four_bolt: F}
    require: {cross_spacing: {known: yes}}
    blame: [four_bolt]
    message: This housing has no four-bolt base.
    source: page 4
    accepts: WP-207-F
    refuses: WF-207-F

  - id: works.old-housing
    when: {housing: WO}
    status: obsolete
    successor: {form: unit, set: {housing: "{new_housing}"}}
    message: WO is replaced by {new_housing}.
    source: a letter from the maker
    evidence: published
    accepts: WP-207
    refuses: WO-207

  - id: works.blue
    when: {paint: {not: ["", RED]}}
    status: unconfirmed
    blame: [paint]
    message: Blue is made to order.
    source: a mark seen on a unit
    evidence: unsourced
    accepts: WP-207 RED
    refuses: WP-207 BLUE

  - id: works.cap-needs-seal
    when: {cap: C, seal: ""}
    status: incomplete
    blame: [seal]
    message: Add the seal that goes under the cap.
    source: page 8
    accepts: WP-207-K-C
    refuses: WP-207-C

  - id: works.heavy
    when: {housing: WT, any: [{rating: {min: 11000}}, {seal: V}]}
    status: warning
    message: Ask about the frame for this take-up.
    source: page 5
    accepts: WT-207
    refuses: WT-215

  - id: works.other-maker
    when: {size: {known: no}}
    forms: [unit, insert]
    status: unknown
    message: This is likelier another maker's code.
    source: page 2
    accepts: WP-207
    refuses: WP-205

  - id: works.floating-pair
    when: {fixed_housing: {known: yes}}
    require: {housing: {same_as: fixed_housing}}
    status: note
    message: Pair it with a {fixed_housing} unit.
    source: page 1
    accepts: WP-207
    refuses: WPX-207
