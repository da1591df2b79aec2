# The names of makers and sellers. A line's own brand is not repeated here: the `brand_words` of its
# line.yaml say it.
format: 1

# Makers of bearings that have no line. Beside one of these names, a code is that maker's, however
# much it looks like one of ours.
others: Boston Gear, IKO, McGill, Moline, Royersford

# What lists write for a brand. Each of these is also an ordinary word or a part of other numbers,
# so it counts only in a maker's column, or right beside a code of that brand.
short_names:
  Browning: BRO, BRN, BRWN
  Dodge: DOD, DDG
  Fafnir: FAF
  IPTCI: IPI, IPT
  Link-Belt: LB, LBT
  # Morse sold Sealmaster's units, and some storerooms still file them under its name.
  Sealmaster: MOR, SLM, SLMS, SEALM, SLMSTR
  Timken: TIM, TMK, TKN

# Brands of the same group, under whose name a maker's units are also bought.
sisters:
  Rexnord: Link-Belt, LB, Browning, McGill, Rollway, Morse, Falk, System Plast, MB
  Sealmaster: Link-Belt, Browning, McGill, Rollway, Morse, System Plast
  Cooper: SKF, Kaydon

# These brand words are also the names of makers of fuses, tyres, tools and much else.
shared_names: Cooper, Rex, Emerson

# A shared name is still ours beside these words, as in "Cooper Roller Bearings Co Ltd".
company_words:
  and, bearing, bearings, brg, brgs, by, co, company, corp, corporation, div, division, gmbh, group,
  inc, incorporated, limited, llc, ltd, mfg, of, power, pt, roller, skf, split, the, trans,
  transmission, uk, us, usa

# The groups that own our makers sell all of their brands, so their names decide nothing.
owners: Regal, Regal Beloit, Regal Rexnord, EPT, Emerson

# A name with one of these is a seller's, who may supply any maker's part.
distributors:
  Acklands, Amazon, Applied, BDI, Bearing Headquarters, Bearing Service, Brammer, Distributing,
  Distribution, Distributor, Distributors, DXP, eBay, EIS, Eriks, Fastenal, Grainger, IBT, Kaman,
  McMaster, Motion, MSC, Purvis, RS Components, Rubix, Sales, Supplies, Supply, Trading, Wajax,
  Wholesale, Zoro

# What people write when they do not know the maker.
placeholders:
  any, commercial, generic, misc, n/a, na, no name, none, not applicable, not available,
  not specified, null, oem, other, see description, std, standard, tba, tbd, unassigned, unk,
  unknown, unspecified, various, x, generico, genérico, generique, générique, varios, diversos,
  diverse, divers, sin marca, sem marca, s/m, brak, нет, muhtelif, 国产, 无
