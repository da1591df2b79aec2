format: 1
tables:
  # The sizes are written as in standard-duty Gold Line.
  - id: bores
    source: &gold-line Sealmaster engineering catalog, Table 4, and the Motion Industries product list
    evidence: inferred
    keys: [size]
    rows: |
      size | shaft [bore]
      8    | 1/2
      10   | 5/8
      12   | 3/4
      14   | 7/8
      15   | 15/16
      16   | 1
      17   | 1-1/16
      18   | 1-1/8
      19   | 1-3/16
      20   | 1-1/4
      21   | 1-5/16
      22   | 1-3/8
      23   | 1-7/16
      24   | 1-1/2
      25   | 1-9/16
      26   | 1-5/8
      27   | 1-11/16
      28   | 1-3/4
      30   | 1-7/8
      31   | 1-15/16
      32   | 2
      34   | 2-1/8
      35   | 2-3/16
      36   | 2-1/4
      38   | 2-3/8
      39   | 2-7/16
      204  | 20mm
      205  | 25mm
      206  | 30mm
      207  | 35mm
      208  | 40mm
      209  | 45mm
      210  | 50mm
      211  | 55mm
      212  | 60mm

  # Sizes of one series share a housing. The series gives no rating here: Table 4 rates Gold Line inserts only.
  - id: unit-sizes
    source: *gold-line
    evidence: inferred
    keys: [size, reduced]
    rows: |
      size                | reduced | series
      8, 10, 12, 204      | -       | 2-012
      14, 15, 16, 205     | -       | 2-015
      17, 18, 19, 206     | -       | 2-13
      20, 21, 22, 23, 207 | -       | 2-17
      24, 25, 208         | -       | 2-19
      26, 27, 28, 209     | -       | 2-111
      30, 31, 210         | -       | 2-115
      32, 34, 35, 211     | -       | 2-23
      36, 38, 39, 212     | -       | 2-27
      20                  | R       | 2-13
      32                  | R       | 2-115

  - id: sizes-on-sale
    source: Motion Industries product list, and a plant's storeroom list
    evidence: in use
    keys: [size, reduced]
    gives: {size_seen: yes}
    rows: |
      size                                   | reduced
      12, 16, 19, 20, 22, 23, 24, 31, 32, 39 | -
      20, 32                                 | R

  # As in Gold Line, a metric bore is taken to be made where an inch bore of its insert series and casting is sold.
  - id: metric-sizes
    source: the inch sizes of the same insert series in the Motion Industries product list
    evidence: inferred
    keys: [size, reduced]
    gives: {size_seen: yes}
    rows: |
      size                                   | reduced
      204, 205, 206, 207, 208, 210, 211, 212 | -

  - id: housings
    source: Motion Industries product list
    evidence: in use
    keys: [housing]
    gives: {housing_seen: yes}
    rows: |
      housing | style                                | kind           | bolts | material
      CRPS    | pillow block                         | pillow-block   | 2     | stainless steel
      CRFS    | four-bolt flange                     | flange         | 4     | stainless steel
      CRFTS   | two-bolt flange                      | flange         | 2     | stainless steel
      CRFBS   | three-bolt flange bracket            | flange-bracket | 3     | stainless steel
      CRFC    | four-bolt flange                     | flange         | 4     | thermoplastic
      CRFTC   | two-bolt flange                      | flange         | 2     | thermoplastic
      CRSTF   | take-up                              | take-up        |       | fluoropolymer-coated iron
      CREHBF  | hanger                               | hanger         |       | fluoropolymer-coated iron
      CRBFTS  | two-bolt flange of the CRBFTS series | flange         | 2     | stainless steel
      ERX     | insert with a cylindrical outer ring | cartridge      |       |

  # The letters of the housings above are CR, a style and a material. These other pairings are read, and unconfirmed.
  - id: other-housings
    source: Motion Industries product list
    evidence: inferred
    keys: [housing]
    rows: |
      housing | style                     | kind           | bolts | material
      CRPC    | pillow block              | pillow-block   | 2     | thermoplastic
      CRPF    | pillow block              | pillow-block   | 2     | fluoropolymer-coated iron
      CRTBS   | tapped-base pillow block  | pillow-block   | 2     | stainless steel
      CRTBC   | tapped-base pillow block  | pillow-block   | 2     | thermoplastic
      CRTBF   | tapped-base pillow block  | pillow-block   | 2     | fluoropolymer-coated iron
      CRFF    | four-bolt flange          | flange         | 4     | fluoropolymer-coated iron
      CRFTF   | two-bolt flange           | flange         | 2     | fluoropolymer-coated iron
      CRFBC   | three-bolt flange bracket | flange-bracket | 3     | thermoplastic
      CRFBF   | three-bolt flange bracket | flange-bracket | 3     | fluoropolymer-coated iron
      CRSTS   | take-up                   | take-up        |       | stainless steel
      CRSTC   | take-up                   | take-up        |       | thermoplastic
      CREHBS  | hanger                    | hanger         |       | stainless steel
      CREHBC  | hanger                    | hanger         |       | thermoplastic

  # Six castings have known figures, and each has those of this Gold Line housing in its size. That pairs the series.
  # It gives no figure for the other sizes.
  - id: iron-housings
    source: the Gold Line housing of the same style, which has the same figures in each size that a plant lists
    evidence: inferred
    keys: [housing]
    rows: |
      housing                | iron_housing
      CRPS, CRPC, CRPF       | NP
      CRFS, CRFC, CRFF       | SF
      CRFTS, CRFTC, CRFTF    | SFT
      CRFBS, CRFBC, CRFBF    | FB
      CRTBS, CRTBC, CRTBF    | TB
      CRSTS, CRSTC, CRSTF    | ST
      CREHBS, CREHBC, CREHBF | SEHB
      ERX                    | ER

  - id: housing-materials
    source: Motion Industries product list
    evidence: in use
    keys: [material]
    rows: |
      material                  | housing_material
      stainless steel           | stainless
      thermoplastic             | thermoplastic
      fluoropolymer-coated iron | cast-iron

  - id: ratings
    source: Motion Industries product list
    evidence: in use
    keys: [form]
    rows: |
      form | rating [lbf] | max_rpm [rpm] | min_temperature [F] | max_temperature [F] | e | x1 | y1 | x2 | y2
      unit | ?            | ?             | ?                   | ?                   | ? | ?  | ?  | ?  | ?
    errata:
      - {row: unit, column: "rating, max_rpm, min_temperature, max_temperature, e, x1, y1, x2, y2", printed: no figure,
         why: "No known document of Sealmaster's rates PN Gold, and Gold Line's figures were not published for it."}
