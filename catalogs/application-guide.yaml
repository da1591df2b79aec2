# Figures for working out an application, which hold whatever the line.
format: 1

services:
  source: Rexnord PT Select catalog, selection guide, step 1
  # Continuous service is printed as 80,000 to 100,000.
  values: {light-seasonal: 3000, heavy-seasonal: 8000, 8-hour: 20000, 16-hour: 40000, continuous: 100000}

# K at normal tension. Where the two catalogs differ or give a range, this is the highest.
drive_factors:
  source: Rex catalog, drive tension factors; Sealmaster engineering catalog, load case 4
  values: {chain: 1.1, v-belt: 1.5, flat-belt: 3}

# Per inch and °F, 0.000076 in a foot. The USRB catalog rounds it down to 0.0000063.
steel_expansion: {value: 76/12000000, source: "Rex catalog, D-47, shaft expansion"}

# In inches. The catalog allows two fixed units "a few thousandths", which is read as three.
growth_without_float: {value: 0.003, source: "Rex catalog, D-47, shaft expansion"}
