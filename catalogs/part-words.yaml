# The words by which a parts list says what a part is, and who made it. They are evidence for or
# against a reading of a code; docs/order-files.md explains how they are weighed. A plural counts
# as its singular, and an entry may have two words.
format: 1

part_names:
  # A bearing in a housing, or the insert for one.
  mounted bearing: [
    pillow block, pillow blk, pillowblock, pillowblk, pil blk, pill blk, plw blk, pllw blk,
    pllw blck, pil block, p block, p blk, plummer block, flange block, flange blk, flg blk, flange unit,
    flange bearing, flange brg, flanged bearing, flg brg, flg bearing, bearing flange, brg flg,
    brg flange, bolt flange, bolt flg, blt flg, piloted flange, piloted flg, flange bracket,
    takeup unit, up unit, takeup bearing, up bearing, hanger bearing, bearing unit, brg unit,
    mounted bearing, bearing mounted, brg mounted, insert bearing, insert brg, bearing insert,
    brg insert, cartridge bearing, bearing cartridge, split roller, split bearing, split cylindrical,
    bearing take, stehlager, flanschlager, lagereinheit, palier, chumacera, mancal]
  bearing: [
    bearing, brg, brng, bearng, lager, kugellager, rollenlager, roulement, rodamiento, rolamento,
    cuscinetto, balero]
  # These are shapes of bearing units, but also of pipe fittings, cutting tools and filters.
  shape: [flange, flg, insert, cartridge, take up, takeup, hanger, pedestal, pillow]
  # Kinds of bearing that none of the product lines has.
  other bearing: [
    cylindrical roller, cyl roller, cylindrical rb,
    needle, cam follower, camrol, cam roller, track roller,
    yoke roller, rod end, deep groove, angular contact, thrust bearing, thrust ball, thrust roller,
    linear, spherical plain, plain bearing, sleeve bearing, bronze, inner ring, inner rg, inner race,
    outer ring, outer rg, outer race, ir&ra, or&ra, bearing cone, bearing cup, wheel bearing,
    bearing bushing, sintered]
  # Things that are used with a bearing. "Bearing puller" names the puller.
  accessory: [
    puller, heater, grease, isolator, protector, scraper, separator, splitter, packer, retainer,
    locknut, lockwasher, tool, compound, lubricant]
  # What a bearing runs in, or has on it. A bearing's description may well have these words.
  neighbour: [
    adapter, agitator, auger, belt, blower, bolt, bracket, cap, chain, collar, compressor, conveyor,
    cover, cylinder, drum, fan, gear, gearbox, guard, housing, idler, key, mixer, motor, nut, pin,
    plate, pulley, pump, reducer, ring, roll, roller,
    screw, seal, shaft, sheave, shim, sleeve, spacer,
    spring, sprocket, washer, wheel]
  other part: [
    abrasive, actuator, adhesive, anchor, ballast, battery, blade, blind, breaker, brush, bulb,
    bushing, cable, capacitor, capscrew, carbide, caster, clamp, cleaner, clutch, coil,
    collet, conduit,
    connector, contactor, cord, coupler, coupling, cplg, cpvc, diaphragm, die, drill, elbow,
    electrode, ell, encoder, end mill, filter, fitting, fuse, gasket, gauge, gearmotor, glove,
    hammer, heater, helicoil, hose, hydraulic, impeller, ink, lamp, light, link, lubricant, module, nipple,
    nozzle, o ring, oil seal, oring, paint, pipe, pliers, plug, pneumatic, printer, pvc,
    raised face, ram,
    ratchet, reamer, receptacle, regulator, relay, resistor, rivet, roller chain, screwdriver,
    sealant, sensor, shaft collar, slip on, socket, solenoid, starter, strainer, stud, switch, tape,
    tee, terminal, thermocouple, thread repair, threaded insert, insert threaded,
    timing belt, tire, toner, tool, top chain, transformer,
    transmitter, trap, tube, tubing, tyre, union, v belt, valve, vbelt, weld neck,
    welding, wire, wrench]

# The words after one of these are about something that comes with the part, or that it is for.
contains: [with, w/, c/w, incl, includes, including, has, uses, contains]
serves: [for, f/, fits]

makers:
  # Brands of the same group, under whose name a maker's units are also bought.
  sisters:
    Rexnord: [Link-Belt, LB, Browning, McGill, Rollway, Morse, Falk, System Plast, MB]
    Sealmaster: [Link-Belt, Browning, McGill, Rollway, Morse, System Plast]
    Cooper: [SKF, Kaydon]
  # These brand words are also the names of makers of fuses, tyres, tools and much else.
  shared_names: [Cooper, Rex, Emerson]
  # A shared name is still ours beside these words, as in "Cooper Roller Bearings Co Ltd".
  company_words: [
    and, bearing, bearings, brg, brgs, by, co, company, corp, corporation, div, division, gmbh, group,
    inc, incorporated, limited, llc, ltd, mfg, of, power, pt, roller, skf, split, the, trans,
    transmission, uk, us, usa]
  # The groups that own our makers sell all of their brands, so their names decide nothing.
  owners: [Regal, Regal Beloit, Regal Rexnord, EPT, Emerson]
  # A name with one of these is a seller's, who may supply any maker's part.
  distributors: [
    Acklands, Amazon, Applied, BDI, Bearing Headquarters, Bearing Service, Brammer, Distributing,
    Distribution, Distributor, Distributors, DXP, eBay, EIS, Eriks, Fastenal, Grainger, IBT, Kaman,
    McMaster, Motion, MSC, Purvis, RS Components, Rubix, Sales, Supplies, Supply, Trading, Wajax,
    Wholesale, Zoro]
  # What people write when they do not know the maker.
  placeholders: [
    any, commercial, generic, misc, n/a, na, no name, none, not applicable, not available,
    not specified, "null", oem, other, see description, std, standard, tba, tbd, unassigned, unk,
    unknown, unspecified, various, x]
