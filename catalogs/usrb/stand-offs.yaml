# Flanges, pilots and the bearing's place along the shaft, model-transcribed. The drawings are not known, so the
# columns are named by their geometry. In an expansion unit the starred figures, H and M, can grow by the axial
# float.
format: 1
tables:
  # H grows with the insert's length J from the collar mount to the adapter mount, so it ends at the lock.
  - id: flange-stand-offs
    source: flange tables, column H
    keys: [housing, adapter, housing_size]
    rows: |
      housing | adapter | housing_size | face_to_collar [in]
      USFB    | -       | 107          | 2-25/32
      USFB    | -       | 111          | 2-29/32
      USFB    | -       | 115          | 2-29/32
      USFB    | -       | 203          | 3-5/32
      USFB    | -       | 207          | 3-13/32
      USFB    | -       | 215          | 3-57/64
      USFB    | -       | 307          | 4-1/2
      USFB    | -       | 315          | 4-31/32
      USFB    | A       | 107          | 3-3/8
      USFB    | A       | 111          | 3-31/64
      USFB    | A       | 115          | 3-17/32
      USFB    | A       | 203          | 3-29/32
      USFB    | A       | 207          | 4-21/64
      USFB    | A       | 215          | 4-33/64
      USFB    | A       | 307          | 5-19/32
      USFB    | A       | 315          | 5-63/64
      USFC    | -       | 107          | 1-7/16
      USFC    | -       | 111          | 1-27/64
      USFC    | -       | 115          | 1-25/64
      USFC    | -       | 203          | 1-37/64
      USFC    | -       | 207          | 1-19/32
      USFC    | -       | 307          | 2-13/32
      USFC    | -       | 315          | 2-21/32
      USBF    | -       | 107          | 2-25/32
      USBF    | -       | 115          | 2-29/32
      USBF    | -       | 207          | 3-13/32
      USFC    | A       | 107          | 2-3/64
      USFC    | A       | 111          | 2
      USFC    | A       | 115          | 2-1/64
      USFC    | A       | 203          | 2-11/32
      USFC    | A       | 207          | 2-17/32
      USFC    | A       | 215          | 2-19/32
      USFC    | A       | 307          | 3-1/2
      USFC    | A       | 315          | 3-21/32
      USBF    | A       | 107          | 3-3/8
      USBF    | A       | 115          | 3-17/32
      USBF    | A       | 207          | 4-21/64
      USFBE   | -       | 115          | 2-29/32
      USFBE   | -       | 203          | 3-5/32
      USFBE   | -       | 207          | 3-13/32
      USFBE   | -       | 215          | 3-57/64
      USFBE   | -       | 307          | 4-33/64
      USFBE   | -       | 315          | 4-31/32
      USFBE   | A       | 115          | 3-17/32
      USFBE   | A       | 203          | 3-29/32
      USFBE   | A       | 207          | 4-21/64
      USFBE   | A       | 307          | 5-19/32
      USFBE   | A       | 315          | 5-63/64
      USFCE   | -       | 115          | 1-57/64
      USFCE   | -       | 203          | 1-63/64
      USFCE   | -       | 207          | 2-9/64
      USFCE   | -       | 307          | 2-15/16
      USFCE   | -       | 315          | 2-21/32
      USFCE   | A       | 115          | 2-33/64
      USFCE   | A       | 203          | 2-3/4
      USFCE   | A       | 207          | 3-5/64
      USFCE   | A       | 307          | 4-1/32
      USFCE   | A       | 315          | 3-21/32

  # M less half of the base's width D is the take-up's K, so M starts at the far edge of the base.
  - id: pillow-block-stand-offs
    source: pillow block tables, column M
    keys: [housing, adapter, housing_size]
    rows: |
      housing | adapter | housing_size | base_to_collar [in]
      USRB    | -       | 103          | 2-3/4
      USRB    | -       | 107          | 2-3/4
      USRB    | -       | 111          | 2-51/64
      USRB    | -       | 115          | 2-25/32
      USRB    | -       | 203          | 3-5/64
      USRB    | -       | 207          | 3-9/32
      USRB    | -       | 215          | 3-3/4
      USRB    | -       | 307          | 4-15/64
      USRB    | -       | 315          | 4-23/32
      USRB    | A       | 103          | 3-11/32
      USRB    | A       | 107          | 3-11/32
      USRB    | A       | 111          | 3-3/8
      USRB    | A       | 115          | 3-13/32
      USRB    | A       | 203          | 3-27/32
      USRB    | A       | 207          | 4-7/32
      USRB    | A       | 215          | 4-3/8
      USRB    | A       | 307          | 5-21/64
      USRB    | A       | 315          | 5-23/32
      USRBF   | -       | 207          | 3-43/64
      USRBF   | -       | 215          | 4-19/64
      USRBF   | -       | 307          | 4-19/32
      USRBF   | -       | 315          | 5-13/64
      USRBF   | -       | 407          | 5-33/64
      USRBF   | -       | 415          | 6-3/32
      USRB    | -       | 507          | 7-27/32
      USRB    | -       | 515          | 8-15/32
      USRB    | -       | 607          | 9-1/64
      USRB    | -       | 615          | 9-13/64
      USRBF   | A       | 207          | 4-39/64
      USRBF   | A       | 215          | 4-29/32
      USRBF   | A       | 307          | 5-43/64
      USRBF   | A       | 315          | 6-13/64
      USRBF   | A       | 407          | 6-31/64
      USRBF   | A       | 415          | 7-3/32
      USRB    | A       | 507          | 8-17/64
      USRB    | A       | 515          | 9-7/64
      USRB    | A       | 607          | 9-13/16
      USRB    | A       | 615          | 10
      USRB    | A       | 708          | 11-3/8
      USRBE   | -       | 115          | 2-63/64
      USRBE   | -       | 203          | 3-7/64
      USRBE   | -       | 207          | 3-11/32
      USRBE   | -       | 307          | 4-13/64
      USRBE   | -       | 315          | 4-23/32
      USRBE   | A       | 115          | 3-19/32
      USRBE   | A       | 203          | 3-7/8
      USRBE   | A       | 207          | 4-19/64
      USRBE   | A       | 307          | 5-19/64
      USRBE   | A       | 315          | 5-23/32

  - id: centre-to-collar
    source: USTU take-up tables, column K
    when: {form: unit}
    keys: [adapter, housing_size]
    rows: |
      adapter | housing_size | centre_to_collar [in]
      -       | 115          | 1-11/16
      -       | 203          | 1-55/64
      -       | 207          | 1-15/16
      -       | 215          | 2-11/32
      -       | 307          | 2-41/64
      -       | 315          | 2-59/64
      A       | 115          | 2-5/16
      A       | 203          | 2-5/8
      A       | 207          | 2-7/8
      A       | 215          | 2-61/64
      A       | 307          | 3-47/64
      A       | 315          | 3-59/64

  - id: small-centre-to-collar
    source: Sealmaster USRB catalog, the pillow block's M less half of its D
    evidence: inferred
    when: {form: unit}
    keys: [adapter, housing_size]
    rows: |
      adapter | housing_size | centre_to_collar [in]
      -       | 103          | 1-21/32
      -       | 107          | 1-21/32
      -       | 111          | 1-45/64
      A       | 103          | 2-1/4
      A       | 107          | 2-1/4
      A       | 111          | 2-9/32

  # These two rows are lost from their own tables.
  - id: restored-stand-offs
    source: Sealmaster USRB catalog, the other mount's H and the difference of the two mounts' K
    evidence: inferred
    keys: [housing, adapter, housing_size]
    rows: |
      housing | adapter | housing_size | face_to_collar [in]
      USFC    | -       | 215          | 1-63/64
      USFBE   | A       | 215          | 4-1/2

  - id: flange-centres
    source: Sealmaster USRB catalog, a flange's H less the insert's centre to collar
    evidence: inferred
    keys: [housing, housing_size]
    rows: |
      housing | housing_size | face_to_centre [in]
      USFB    | 107          | 1.12
      USFB    | 111          | 1.20
      USFB    | 115          | 1.22
      USFB    | 203          | 1.30
      USFB    | 207          | 1.47
      USFB    | 215          | 1.55
      USFB    | 307          | 1.86
      USFB    | 315          | 2.05
      USFC    | 107          | -0.22
      USFC    | 111          | -0.28
      USFC    | 115          | -0.30
      USFC    | 203          | -0.28
      USFC    | 207          | -0.34
      USFC    | 307          | -0.23
      USFC    | 315          | -0.27
      USBF    | 107          | 1.12
      USBF    | 115          | 1.22
      USBF    | 207          | 1.47
      USFC    | 215          | -0.36
      USFBE   | 115          | 1.22
      USFBE   | 203          | 1.30
      USFBE   | 207          | 1.47
      USFBE   | 215          | 1.55
      USFBE   | 307          | 1.88
      USFBE   | 315          | 2.05
      USFCE   | 115          | 0.20
      USFCE   | 203          | 0.12
      USFCE   | 207          | 0.20
      USFCE   | 307          | 0.30
      USFCE   | 315          | -0.27

  - id: flange-cartridge-thicknesses
    source: USFC and USFCE flange cartridge tables, column G
    keys: [housing, housing_size]
    rows: |
      housing | housing_size | flange_thickness [in]
      USFC    | 107          | 15/32
      USFC    | 111          | 15/32
      USFC    | 115          | 17/32
      USFC    | 203          | 17/32
      USFC    | 207          | 19/32
      USFC    | 215          | 23/32
      USFC    | 307          | 53/64
      USFC    | 315          | 31/32
      USFCE   | 115          | 1
      USFCE   | 203          | 1
      USFCE   | 207          | 1-1/16
      USFCE   | 307          | 1-7/16
      USFCE   | 315          | 1-1/16

  # N is the housing's depth behind the flange, and R a relieved end: from size 111, N less R is the pilot length
  # of the Rex ZBR. USFCE size 315 is left out, as it repeats the USFC's N without its R.
  - id: flange-cartridge-pilots
    source: Sealmaster USRB catalog, USFC and USFCE tables, N less any R
    evidence: inferred
    keys: [housing, housing_size]
    rows: |
      housing | housing_size | pilot_length [in]
      USFC    | 107          | 1-9/32
      USFC    | 111          | 7/8
      USFC    | 115          | 7/8
      USFC    | 203          | 1
      USFC    | 207          | 1
      USFC    | 215          | 1-1/4
      USFC    | 307          | 1-1/4
      USFC    | 315          | 1-1/2
      USFCE   | 115          | 1-1/16
      USFCE   | 203          | 1-1/8
      USFCE   | 207          | 1-1/8
      USFCE   | 307          | 1-5/16

  - id: bracket-thicknesses
    source: USBF flange bracket tables, column G
    when: {housing: USBF}
    keys: [housing_size]
    rows: |
      housing_size | flange_thickness [in]
      107          | 5/8
      115          | 9/16
      207          | 3/4
