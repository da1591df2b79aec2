# The words of parts lists in English. docs/vocabulary.md explains each section and the notation.
format: 1
noun_first: no

units:
  any:
    bearing unit, brg unit, mounted bearing, mounted brg, bearing mounted, brg mounted, housed bearing,
    mounted ball bearing, mounted roller bearing, mounted unit, housed unit,
    bearing with housing, insert bearing unit, split roller, split bearing, split cylindrical
  pillow-block:
    pillow block, pillow blk, pillowblock, pillowblk, pil blk, pill blk, plw blk, pllw blk, plw block,
    pllw blck, pil block, p block, p blk, pblk, plummer block, plummerblock, plumber block,
    pillow bearing, pillow brg, pedestal bearing, bearing pedestal, tapped base bearing
  flange:
    flange block, flange blk, flg blk, flange unit, flanged unit, flg unit, flange bearing, flange brg,
    flanged bearing, flg brg, flg bearing, bearing flange, brg flg, brg flange, bolt flange, bolt flg,
    blt flg, flangette, unit flange
  piloted-flange: piloted flange, piloted flg, flange cartridge, flanged cartridge
  flange-bracket: flange bracket
  take-up:
    take up unit, takeup unit, take up bearing, takeup bearing, take up brg, bearing take up,
    bearing takeup, brg take up, brg takeup, take up block, unit take up
  hanger: hanger bearing, hanger brg, bearing hanger, hanger unit
  cartridge: cartridge bearing, bearing cartridge, cartridge unit
  insert: insert bearing, insert brg, bearing insert, brg insert, insert ball bearing, y bearing

shapes:
  pillow-block: pillow, plummer, pedestal, tapped base, pb
  flange: flange, flanged, flg, flng, flange mount
  flange 2: oval, elliptical, diamond, rhombic
  flange 4: square, sq
  piloted-flange: piloted, spigot
  take-up: take up, takeup, tu
  hanger: hanger
  cartridge: cartridge
  insert: insert

parts:
  bearing: bearing, brg, brng, bearng
  bare housing: housing, hsg
  shape: flange, flg, insert, cartridge, take up, takeup, hanger, pedestal, pillow
  linear bearing: linear, lineal
  ball bearing: deep groove
  other bearing:
    cylindrical roller, cyl roller, cylindrical rb, needle, cam follower, camrol, cam roller,
    track roller, yoke roller, rod end, angular contact, thrust bearing, thrust ball,
    thrust roller, spherical plain, plain bearing, sleeve bearing, bronze, inner ring, inner rg,
    inner race, outer ring, outer rg, outer race, ir&ra, or&ra, bearing cone, bearing cup,
    wheel bearing, bearing bushing, sintered, oilite
  accessory:
    puller, heater, grease, isolator, protector, scraper, separator, splitter, packer, retainer,
    locknut, lockwasher, tool, compound, lubricant
  hardware:
    bolt kit, seal kit, repair kit, end cap,
    adapter, bolt, bracket, cage, cap, collar, cover, flinger, frame, guard, key, nut, pin, plate, ring, screw, seal,
    shield, shim, sleeve, spacer, spring, washer
  neighbour:
    agitator, auger, belt, blower, chain, compressor, conveyor, conv, cylinder, drum, fan, gear, gearbox,
    idler, mixer, motor, pulley, pump, reducer, roll, roller, shaft, sheave, sprocket, tank, wheel
  other part:
    abrasive, actuator, adhesive, anchor, ballast, battery, blade, blind, breaker, brush, bulb,
    bushing, cable, capacitor, capscrew, carbide, caster, clamp, cleaner, clutch, coil, collet, conduit,
    connector, contactor, cord, coupler, coupling, cplg, cpvc, diaphragm, die, drill, elbow,
    electrode, ell, encoder, end mill, filter, fitting, fuse, gasket, gauge, gearmotor, glove,
    hammer, heater, helicoil, hose, hydraulic, impeller, ink, lamp, light, link, lubricant, module,
    nipple, nozzle, o ring, oil seal, oring, paint, pipe, pliers, plug, pneumatic, printer, pvc,
    raised face, ram, ratchet, reamer, receptacle, regulator, relay, resistor, rivet, roller chain,
    screwdriver, sealant, sensor, shaft collar, slip on, socket, solenoid, starter, strainer, stud,
    switch, tape, tee, terminal, thermocouple, thermostat, thread repair, threaded insert,
    insert threaded, timing belt, tire, toner, tool, top chain, transformer, transmitter, trap, tube,
    tubing, tyre, union, v belt, valve, vbelt, weld neck, welding, wire, wrench

materials:
  stainless: stainless, stainless steel, ss, sst, s/s, st st, inox
  thermoplastic: thermoplastic, plastic, polymer, composite, pbt, nylon
  coated: corrosion resist*, nickel plated, zinc plated, nickel coated, nickel protection
  cast-iron: cast iron, ductile iron, malleable iron, gray iron, grey iron, ci, di housing, mi housing
  cast-steel: cast steel
  pressed-steel: pressed steel, stamped steel, sheet steel
  zinc-alloy: zinc alloy, zamak

locks:
  set-screw: set screw, setscrew, grub screw, grubscrew, set collar, ss lock, ss locking
  double-set-screw: double lock, double set screw, double collar
  eccentric: eccentric, eccentric collar, eccentric locking collar, ecc, self locking collar, cam lock
  concentric: concentric, concentric collar, concentric locking collar, skwezloc, d lok, concentra
  adapter: adapter sleeve, adaptor sleeve, adapter mount, adapter mounted, adapter lock, tapered adapter

features:
  ball: ball
  roller: roller, spherical roller, tapered roller, taper roller
  split: split
  solid: solid, one piece
  bare: housing only, bearing housing, bare housing, empty housing, without bearing, without insert, less insert
  fixed: fixed, non exp, non expansion, nonexpansion
  floating: expansion, floating
  special: special, spcl, modified
  # These are understood, and ask for nothing.
  plain:
    link belt, seal master, triple seal, triple lip seal, wide inner ring,
    special order, special price, special offer, special delivery, light duty, standard duty,
    normal duty, medium duty, heavy duty, lock, locking, unit, block, base, mounted, material, size,
    split housing, type, a, an, and, the, of, on

sizes:
  bore: bore, id, i d, inside diameter, inner diameter, inside dia, bore dia, bore diameter, shaft,
    shaft dia, shaft diameter, shaft size, bore size
  diameter: dia, diam, diameter, ø, φ, d
  centre_height: shaft ht, shaft height, centre height, center height, base to center, base to centre
  spacing:
    bolt center, bolt centre, bolt ctr, bolt center fixed, hole center, hole centre, bolt spacing,
    hole spacing, spacing, center, centre, ctr, apart, between holes, center to center, c c
  spacing_min: bolt center min, bolt centre min
  spacing_max: bolt center max, bolt centre max
  bolt_square: bolt square
  bolt_circle: bolt circle, bcd, pcd
  bolt_size: bolt, bolt size
  bolt_or_hole: bolt dia, bolt diameter, bolt hole, hole, hole dia
  pilot_diameter: pilot, pilot dia, pilot diameter
  outside_diameter: od, o d, outside diameter, outer diameter
  slot_width: slot, slot width
  travel_length: travel, take up travel, takeup travel, stroke
  overall_height: block ht, overall height, height, high, ht
  base_length: long, length, lg
  width: wide, width, wd
  other: base, belt, pulley, conveyor, conv, fan, screw, pipe, drum, roll, key, npt, thk, thick, dp, min, max

bolts: bolt, blt, hole, mount, mounting hole, bolt hole, bolt mount
numbers: {2: two, 3: three, 4: four, 6: six}
inches: inc

contains: with, w/, c/w, incl, includes, including, has, uses, contains
serves: for, f/, fits
refers:
  for, fit, was, not, replac*, repl, supersed*, instead, formerly, previously, old, alt, alternat*,
  equiv*, interchange*, similar, like, same, xref, suit
# Beside a word for a housing, these show that it is a box for other goods.
boxes: alu, aluminium, aluminum, abs, ip, nema, atex, enclosure
abbreviations: brg, brgs
before_a_code: by, of, to, as, with, the, a, an, p/n, pn, part, no

# After a code, these short words begin a description. Any other may be a suffix.
short_words:
  an, as, at, by, if, in, is, it, no, of, ok, on, or, to, up, we, all, and, are, bad, bar, bay, big,
  bin, box, but, buy, can, car, day, dry, due, end, fan, fit, for, get, got, had, has, hot, hub, lot,
  low, may, mix, new, not, now, off, old, one, out, per, pit, put, row, run, saw, see, set, the, top,
  two, use, via, was, wet, alt, blk, blt, brg, de, dia, ea, exp, fix, flg, hd, id, lh, loc, max, md,
  min, nde, non, od, oem, pb, pc, pcs, pil, plk, plw, pn, pos, qty, ref, req, rh, std, tu, cm, ft, hp,
  kg, kw, lb, lbs, mm, rpm, dwg
# Stock systems shorten these by leaving letters out, as in PLLW BLCK.
shortened:
  bearings, block, bolt, cartridge, collar, conveyor, double, flanged, floating, hanger, housing,
  locking, mounted, mounting, pedestal, pillowblock, roller, setscrew, shaft, spherical, split,
  standard, takeup
totals: total, totals, subtotal, sub total, subtotals, grand total

heading_words:
  number: no/nr/num/number/code/ref/reference/id/designation
  maker: mfr/mfg/mfgr/manuf/manufacturer/maker/make/oem/brand
  supplier: vendor/vend/supplier/distributor
  part: part/prt/item/pn/model/cat/catalog/code/no/num/number/ref/sku/stock
  quantity: qty/quantity/qnty/quan
  money: cost/price

# The names of fields in exports from SAP and Maximo stand among these.
headings:
  answer: canonical code, suggestion, reason, duplicate of row, replacement, other matches, * ... checked
  maker: $maker s? name?, product line, mfrnr, herst
  supplier: $supplier s? name?, lifnr
  bearings: ... bearing/bearings/brg/brgs $number?
  code:
    - $maker s? $part $number?, $maker s? p n $number?, mpn, mfrpn
    - part/catalog/catalogue/cat/model/unit $number?, order/product/type code, code, p n, pn,
      designation, nomenclature, modelnum
    - $supplier s? $part $number?, $supplier s? p n $number?, idnlf, catalogcode
  item:
    item/sku/stock/material/article/product/type/spare/internal $number?, our part $number?, ref,
    reference, matnr, bismt, idnrk, itemnum
  description:
    ... description/desc/descr *?, text/name/detail/details 1/2/3/4?, * text/name/detail/details 1/2/3/4?,
    noun, modifier, maktx, maktg, txz01, ktext
  notes: note/notes/comment/comments/remark/remarks/memo, * note/notes/comment/comments/remark/remarks/memo
  bore: bore/shaft size/dia/diameter? in/inch/inches/mm?
  quantity:
    - total? $quantity/stock/units/balance? on hand $quantity/balance?, total? $quantity/units? in stock,
      total? $quantity/stock/units/balance? onhand/oh $quantity/balance?, in stock $quantity/balance, qoh, soh,
      stock/inventory/current/actual $quantity/level/balance/stock, total stock, stock actual,
      unrestricted use? stock?, labst, lbkum, curbal
    - total? $quantity, balance, count, pcs, pieces
    - $quantity? avail/available $quantity?, stock, inventory
  ordered: $quantity? ordered/requested/required/reqd $quantity?, order/ord/req $quantity
  cost:
    - avg/average/moving unit? $money, moving avg/average unit? $money, unit cost, cost each/ea,
      cost per? unit, avgcost, verpr
    - std/standard unit? $money, stprs, stdcost
    - unit price/value, price each/ea, price per unit
    - last/net/purchase? $money, lastcost, netpr
  value:
    - total/stock/inventory/inv/ext/extended/line/onhand/oh stock? value/cost, on hand stock? value/cost,
      in stock value/cost, value on hand, value in stock, value onhand/oh/unrestricted,
      total/ext/extended price, salk3
    - value
  price_unit: price unit, per, peinh
  currency: currency code?, curr, crcy, waers
  issue_unit: uom, u m, um, unit of measure/issue, issue/base unit, issue/base unit of measure, issueunit, bun, meins
  location:
    - storage? bin no/number/location?, binnum, lgpbe, shelf
    - storage/stock? location, storeroom, storeloc, lgort, warehouse
  min: min/minimum $quantity/stock/level?, stock/$quantity min/minimum, reorder point/level, rop, minbe, minlevel
  max: max/maximum $quantity/stock/level?, stock/$quantity max/maximum, mabst, maxlevel
  other:
    qty/quantity/price/cost/amount/total/value/date/bin/location/status *?,
    * qty/quantity/price/cost/amount/total/value/date/bin/location/status *?,
    line/pos/position/row/po/order/asset/machine/equipment/tag/shelf/rack/aisle/serial/drawing/wo $number?,
    work order $number?, no, nr, units, due, werks, matkl, mtart, ebeln, ebelp, equnr, tplnr, siteid, orderunit
