# Seals, and the temperature and speed limits that go with them.
format: 1
tables:
  # The catalog has no chart of seals against conditions. The only scores are those that its text supports.
  - id: seals
    source: Seals
    when: {form: {not: casting}, housing: {not: [B, H]}}
    keys: [seal, size_class]
    rows: |
      seal    | size_class | seal_fitted                | seal_type | max_temperature [C] | seal_dust | seal_wet | seal_washdown
      -       | over-300   | grease groove              | clearance |                     |           |          |
      -       | *          | felt                       | felt      | 100                 | 2         |          |
      HTP     | *          | high-temperature packing   | felt      | 250                 |           |          |
      SRS     | *          | split rubber, grade 1      | contact   | 100                 |           |          |
      SRSHT   | *          | split rubber, grade 2      | contact   | 175                 |           |          |
      NTL     | *          | neoprene triple labyrinth  | labyrinth | 100                 |           |          |
      ATL, AT | *          | aluminium triple labyrinth | labyrinth | 100                 |           |          |
      ATL HT  | *          | aluminium triple labyrinth | labyrinth | 150                 |           |          |
      SHSRP   | *          | spring-loaded split rubber | contact   | 100                 |           | 4        | 3

  - id: bare-bearing-seal
    source: References for Standard Unit Range
    keys: [housing]
    rows: |
      housing | seal_fitted | seal_type
      B       | none        | none

  - id: shaft-finish
    source: Seals
    keys: [seal_type]
    rows: |
      seal_type | shaft_finish
      felt      | Ra 1.6 µm below dn 20,000, else 0.8 µm
      contact   | Ra 0.8 µm below dn 20,000, else 0.4 µm
      labyrinth | Ra 3.2 µm below dn 20,000, else 1.6 µm

  - id: temperature-range
    source: Special Considerations, Temperature
    keys: [form]
    rows: |
      form | min_temperature [C] | normal_temperature [C]
      unit | 0                   | 100

  # A vertical shaft may need another construction, seal and lubrication, whatever the seal.
  - id: vertical-shafts
    source: Flange
    when: {housing: {not: [B]}}
    keys: [form]
    rows: |
      form | seal_vertical
      unit | 1

  # The lower dn limits come first, as the first table to give a fact counts.
  - id: hanger-speed
    source: Hanger
    keys: [housing]
    rows: |
      housing | max_dn
      BH      | 20000

  - id: thrust-plate-speed
    source: Blanking Plates
    keys: [end]
    rows: |
      end | max_dn | thrust_plate
      BT  | 20000  | yes

  # Take-ups to 90 mm come with the thrust bearing although their reference does not say BT.
  - id: take-up-speed
    source: Take Up, and Blanking Plates
    when: {kind: take-up, bearing_type: EX, end: ""}
    keys: [size_class]
    rows: |
      size_class | max_dn | thrust_plate
      to-90      | 20000  | yes

  - id: rubbing-seal-speed
    source: Seals
    keys: [seal_type]
    rows: |
      seal_type     | max_dn
      felt, contact | 150000
