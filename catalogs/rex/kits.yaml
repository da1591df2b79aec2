format: 1
# Small replacement kits, model-transcribed.
tables:
  - id: kit-sizes
    source: D-43, replacement kits
    when: {form: [seal-kit, cover-kit, collar-kit, sleeve-kit, duplex-kit, cap-kit]}
    keys: [kit_size]
    rows: |
      kit_size | size_code
      2        | 2
      3        | 3
      4        | 4
      5        | 5
      6        | 6
      7        | 7
      8        | 8
      9        | 9
      10       | 10
      11       | 11
      12       | 12
      13       | 13
      14       | 14
      15       | 15
      16       | 16

  - id: listed-kits
    source: D-43, replacement kits
    keys: [form]
    rows: |
      form                                        | listed
      seal-kit, cover-kit, collar-kit, sleeve-kit | yes

  - id: sleeve-kits
    source: D-43, adapter sleeve kits
    when: {form: sleeve-kit}
    keys: [bore]
    gives: {bore_system: inch}
    rows: |
      bore          | sleeve_size
      115, 200      | 7
      203           | 8
      207, 208      | 9
      211, 215, 300 | 10
      303, 307      | 11
      311, 315, 400 | 12
      403, 407      | 13
      415, 500      | 14
      503, 507      | 15
      515, 600, 607 | 16

  # A floating unit is a ZCS or ZMC cartridge in an outer housing, so those take its microlock.
  - id: floating-microlock
    source: D-43, replacement kits, footnote
    when: {form: unit, housing: [AS, PS, FS, CS, MC]}
    keys: [size_code]
    rows: |
      size_code | microlock_kit
      10        | ML-3

  - id: kit-numbers
    source: D-43, replacement kits
    when: {form: [unit, take-up]}
    keys: [size_code]
    rows: |
      size_code | kit_number | microlock_kit
      2         | 2          | ML-2
      3         | 3          | ML-2
      4         | 4          | ML-2
      5         | 5          | ML-2
      6         | 6          | ML-2
      7         | 7          | ML-2
      8         | 8          | ML-3
      9         | 9          | ML-3
      10        | 10         | ML-4
      11        | 11         | ML-4
      12        | 12Y        | ML-4
      13        | 13         | ML-4
      14        | 14         | ML-4
      15        | 15         | ML-4
      16        | 16         | ML-4
