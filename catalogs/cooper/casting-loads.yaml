# What the standard cast-iron housings carry, as shares of the static rating C0 and the thrust rating Ca.
format: 1
tables:
  - id: casting-loads
    source: Casting Loading
    keys: [housing]
    rows: |
      housing  | casting_load_share | casting_thrust_share
      BCF      | 0.26               | 0.25
      BCTT, BH | 0.16               |

  # The least f_u for cast iron. It rises to 1.0 for a load into the base.
  - id: pedestal-caps
    source: Casting Loading, Pedestal
    when: {housing: BCP}
    keys: [series]
    rows: |
      series          | cap_load_share
      01, 02, 03, 03X | 0.16
      03E             | ?
    errata:
      - {row: 03E, column: cap_load_share, printed: lower, why: The catalog gives no figure for these caps.}

  - id: unrated-castings
    source: Casting Loading
    keys: [housing, series]
    rows: |
      housing | series | casting_caution
      BCP     | 03E    | A Series 03E cap takes less than the others, and has no printed limit. Unless the load bears on the base, ask Cooper.
      BCTP    | *      | The catalog limits the load on a tension take-up to 0.16 C0, and prints no limit for the push type; above that, ask Cooper.
