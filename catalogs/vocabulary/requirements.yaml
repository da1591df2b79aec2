# The headings of a list of applications, besides the keys of `select` themselves.
format: 1

other_names:
  bore: shaft, shaft size, shaft dia, shaft diameter, bore size, bore dia, bore diameter
  radial: radial load, radial force, load radial, load, bearing load, fr, radial load fr
  thrust:
    thrust load, thrust force, load thrust, axial, axial load, axial force, load axial, axial thrust,
    fa, axial load fa, thrust load fa
  rpm: speed, shaft speed, rotational speed, rotation speed, shaft rpm, speed rpm
  hours: life, life hours, l10, l10h, l10 life, l10h life, life l10, bearing life, service life
  housing: housing type, housing kind, housing style, kind
  maker: brand, manufacturer, make
  temperature: temp, bearing temp, bearing temperature
  expansion: floating
  min_bore: bore min, minimum bore
  max_bore: bore max, maximum bore
  bolts: bolt count, number of bolts, no of bolts
  seal: seal type, seals
  lock: locking, lock type

# These words say only that a figure is the one to design for.
qualifiers: design, required, desired, target, operating, running, applied

# A column that is not read but has one of these words is probably a part of the duty.
duty_words: load, force, radial, axial, thrust, speed, rpm, life, temp, temperature, bore, shock
