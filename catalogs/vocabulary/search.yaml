# What people type into a search box besides the words of a parts list, which are in languages/.
format: 1

# Sizes as they are spoken. A denominator joins the figure before it.
numbers:
  "1": one, una, un, ein
  "2": two, dos, dois, zwei, deux
  "3": three, tres
  "4": four, cuatro, quatro, vier, quatre
  "5": five
  "6": six
  "7": seven
  "8": eight
  "9": nine
  "10": ten
  "11": eleven
  "12": twelve
  "13": thirteen
  "15": fifteen
  "17": seventeen
  "20": twenty
  "25": twenty five
  "30": thirty
  "35": thirty five
  "40": forty
  "45": forty five
  "50": fifty
  "60": sixty
  1/2: half, a half, one half, half an
  1/4: a quarter
  1/8: an eighth
  /4: quarter, quarters
  /8: eighth, eighths
  /16: sixteenth, sixteenths

# In a search, each of these stands for the words before it. In a list it may be any other part.
same_as:
  stainless: washdown, wash down, food grade, rust proof, rustproof, non corrosive, anti corrosion
  mm: mil, mils, mill, millimeter, millimeters, millimetre, millimetres
  insert: replacement insert, bearing only, insert only
  piloted flange: pilot flange, flange piloted, flange with pilot, spigot flange
  flange bracket: bracket flange, bracket bearing
  flange: flenslager
  take up: t/u
  pillow block: foot mount, foot mounted, base mount, base mounted

thrust: thrust, axial

# Besides the words of the trade, a slip is mended to one of these.
mended: bearing, bolt, bolts, inch, shaft, bore, block, hole, holes
# These are close to a word of the trade, but mean something else.
left_alone: belt, bolted, black, flat, plate, spit, role, rolls, stain, bell, bill, fast, hand, pump

# These ask for nothing, so they are not reported as unused.
ignored:
  i, we, need, needs, want, looking, look, find, show, me, get, buy, order, please, some, any, do, you,
  have, got, is, it, that, this, my, our, to, in, at, new, replacement, size, style, dia, diameter,
  shaft, bore, id, load, radial, thrust, axial, speed, life, running, runs, turning, about, around,
  approx, x, necesito, busco, preciso, suche, cherche
