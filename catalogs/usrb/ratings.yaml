format: 1
tables:
  - id: ratings
    source: Table 2
    keys: [size_code]
    gives: {x1: 1.0, x2: 0.67, x0: 1.0}
    rows: |
      size_code | rating [lbf] | static_rating [lbf] | e    | y1  | y2  | y0  | higher_rating [lbf]
      5107      | 20368        | 23609               | 0.34 | 2.0 | 2.9 | 1.9 |
      5111      | 22689        | 28021               | 0.32 | 2.1 | 3.2 | 2.1 |
      5115      | 23520        | 29918               | 0.31 | 2.2 | 3.2 | 2.1 |
      5203      | 28087        | 34981               | 0.30 | 2.3 | 3.4 | 2.2 |
      5207      | 44691        | 59535               | 0.31 | 2.2 | 3.3 | 2.2 |
      5215      | 47447        | 65610               | 0.29 | 2.3 | 3.4 | 2.3 |
      5307      | 72640        | 105628              | 0.29 | 2.3 | 3.5 | 2.3 |
      5315      | 96050        | 136151              | 0.30 | 2.3 | 3.4 | 2.2 |
      5407      | 111537       | 161283              | 0.30 | 2.3 | 3.4 | 2.2 |
      5415      | 158816       | 247307              | 0.32 | 2.1 | 3.2 | 2.1 |
      5507      | 196682       | 290447              | 0.33 | 2.0 | 3.0 | 2.0 |
      5515      | 261346       | 390391              | 0.35 | 1.9 | 2.9 | 1.9 |
      5615      | 324229       | 498544              | 0.35 | 1.9 | 2.9 | 1.9 | 334229
      5708      | 363818       | 587106              | 0.35 | 1.9 | 2.9 | 1.9 |
    errata:
      - row: 5615
        column: rating
        printed: 334229
        value: 324229
        doubtful: yes
        why: The loads of Table 3 follow 324,229. Either may be the misprint; the lower gives about 10 % less life.

  - id: felt-seal-speeds
    source: Table 4
    when: {seal: ""}
    keys: [size_code]
    rows: |
      size_code        | max_rpm [rpm]
      5107, 5111, 5115 | 4000
      5203             | 3750
      5207             | 3250
      5215             | 3000
      5307             | 2500
      5315             | 2250
      5407             | 2000
      5415             | 1750
      5507             | 1500
      5515             | 1300
      5615             | 1200
      5708             | 1100

  - id: contact-seal-speeds
    source: Table 4
    when: {seal: C}
    keys: [size_code]
    rows: |
      size_code  | max_rpm [rpm]
      5107       | 3000
      5111       | 2750
      5115       | 2500
      5203       | 2200
      5207       | 1750
      5215       | 1600
      5307       | 1350
      5315       | 1200
      5407       | 1100
      5415, 5507 | 900
      5515       | 800
      5615, 5708 | 750

  # The lowest temperature is where the relubrication table starts; no other is printed.
  - id: operating-range
    source: note to Table 3, and Table 12
    when: {size_code: {known: yes}}
    keys: [seal]
    rows: |
      seal | min_temperature [F] | max_temperature [F] | peak_temperature [F] | misalignment
      *    | -20                 | 200                 | 250                  | ±2°

  - id: contact-seal-guide
    source: page 3, contact seal
    keys: [seal]
    rows: |
      seal | seal_dust | seal_wet
      C    | 3         | 3

  - id: felt-seal-guide
    source: Sealmaster engineering catalog, Table 9, which rates the maker's felt seal; the USRB catalog names only its contact seal for wet places
    evidence: inferred
    keys: [seal]
    rows: |
      seal | seal_dust | seal_wet | seal_washdown
      -    | 3         | 0        | 0
