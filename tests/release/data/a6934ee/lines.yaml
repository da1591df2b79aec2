# The names in the lines of release a6934ee that a user's additions can refer to.
# This is a record of that release: do not edit it.
rex:
  forms: [unit, take-up, frame, obsolete, bearing-kit, seal-kit, cover-kit, collar-kit, twist-lock-collar-kit,
    microlock-kit, sleeve-kit, duplex-kit, cap-kit]
  terminals: [SPECIAL, CAP_PAIR, SEAL, HOUSING, HOUSING__TAKE_UP, HOUSING__FRAME, SERIES, BORE, FRAME,
    TRAVEL, FRAME__BARE, TRAVEL__BARE, REDESIGNED, FOUR_BOLT, PILOTED, OPEN_CAP, CLOSED_CAP, END_SHIELD,
    FACE_LOCKED, REVERSED, INTERFERENCE, PRECISION, STEEL, ANTI_FRETTING, OLD_PREFIX, SERIES__OLD, SERIES__KIT,
    SERIES__TWIST_LOCK, BORE__KIT, KIT_MARK, SEAL__KIT, KIT_SIZE, KIT_SIZE__SLEEVE, MICROLOCK, CAP_KIT]
  grammar_rules: [unit, take_up, frame, obsolete, bearing_kit, seal_kit, cover_kit, collar_kit, twist_lock_collar_kit,
    microlock_kit, sleeve_kit, duplex_kit, cap_kit, prefixes, suffix]
  rules: [rex.series, rex.other-maker, rex.insert, rex.y-missing, rex.y-size, rex.y-metric, rex.k-seal-size,
    rex.later-seal, rex.later-housing, rex.later-housing-caps, rex.later-series, rex.later-series-rating,
    rex.special, rex.za-size, rex.small-housing-size, rex.zep-size, rex.zp-size, rex.zb-size, rex.zf-size,
    rex.four-bolt-housing, rex.four-bolt-size, rex.zep-four-bolt-size, rex.four-bolt-only, rex.two-footprints,
    rex.steel-housing, rex.pilot-housing, rex.pilot-zef, rex.duplex-housing-options, rex.precision-series,
    rex.caps-housing, rex.caps-size, rex.caps-zb-size, rex.caps-zfs-size, rex.caps-zb-flange-side, rex.caps-zb-pilot,
    rex.caps-zf-pilot, rex.caps-reversed-flange, rex.caps-zat-side, rex.caps-both-sides-taken, rex.caps-cover-side-taken,
    rex.both-ends-closed, rex.cap-with-shield, rex.cap-with-shield-reversed, rex.end-shield-series, rex.end-shield-size,
    rex.end-shield-small, rex.frame-missing, rex.frame-size, rex.protected-screw-size, rex.assembly-size,
    rex.travel-missing, rex.travel, rex.block-number, rex.zat-series, rex.zft-series, rex.zgt-load-direction,
    rex.shared-frame, rex.kit-mark-missing, rex.bare-insert-number, rex.metric-kit, rex.kit-size, rex.kit-y-missing,
    rex.sleeve-bore, rex.sleeve-size, rex.duplex-kit-size, rex.cap-kit, rex.cap-kit-other-maker, rex.obsolete-unit,
    rex.obsolete-take-up, rex.obsolete-other-maker]
  fields:
    special: []
    cap_pair: []
    seal: [misalignment, seal-speeds, seal-temperatures, seal-guide, seal-shock-guide, seal-on-vertical-shaft,
      saf-codes-sold]
    housing: [zf-pilots, zf-5000-units, zf-9000-units, bare-frames, type-e-housings, grease, cartridge-seats,
      take-up-screws, za-steel-housings, za-housings, za-2000-units, za-3000-units, za-steel-units, zp-heights,
      zp-5000-units, zp-9000-units, saf-codes-sold, flange-centres, flange-stand-offs, zp-adapter-lengths,
      zf-adapter-lengths]
    frame: [frame-sizes, bare-frames, take-up-screws, zst-springs, zht-frames, zht-travels, zst-frames,
      znt-frames, znt-travels, zat-frames, zft-frames, zgt-frames]
    series: [one-cap-lengths, shield-lengths, zcs-units, zmc-units, zd-units, zef-oversize, inch-inserts,
      metric-inserts, bearing-kits, adapter-nut, zep-oversize, zep-units, slip-fit, later-series-speeds,
      saf-codes-sold, centre-to-collar, zbr-stand-offs, flange-stand-offs, zt-units, collar-lengths]
    bore: [zcs-units, zmc-units, zmc-9000-units, zd-units, zep-oversize-feet, zb-2000-units, zb-3000-units,
      zef-oversize, zef-units, zf-5000-units, zf-9000-units, zbr-2000-units, zbr-3000-units, zbr-5000-units,
      inch-inserts, metric-inserts, bearing-kits, sleeve-kits, shaft-bands, zef-oversize-flanges, zep-oversize,
      zep-units, zep-3000-units, za-2000-units, za-3000-units, za-steel-units, zp-5000-units, zp-9000-units,
      saf-codes-sold, zef-oversize-stand-off, zt-units, zt-3000-units, zht-units, zst-units, znt-units,
      zn-units, zat-units, zft-units, zgt-units]
    redesigned: [saf-codes-sold]
    travel: [zht-travels, zht-units, zst-frames, zst-units, znt-travels, znt-units, zat-frames, zat-units,
      zft-frames, zft-units, zgt-frames, zgt-units]
    four_bolt: [za-feet, za-slots, zp-feet, zp-slots, zep-housings, zep-units, zep-3000-units, za-housings,
      za-2000-units, za-3000-units, zp-housings, zp-heights, zp-5000-units, zp-9000-units, saf-codes-sold,
      saf-bolts]
    piloted: [flange-pilot-lengths]
    open_cap: []
    closed_cap: []
    end_shield: []
    face_locked: []
    reversed: []
    interference: []
    precision: []
    steel: []
    anti_fretting: []
    old_prefix: [obsolete-prefixes]
    kit_mark: []
    kit_size: [kit-sizes]
    microlock: []
    cap_kit: []
  values_from:
    frame: [frame-sizes]
    bore: [inch-inserts, metric-inserts]
    old_prefix: [obsolete-prefixes]
    kit_size: [kit-sizes]
  facts: [axial_float, bare_frame, base_length, base_width, bolt_circle, bolt_size, bolt_square, bolts,
    bore_system, cage_frequency, centre_height, centre_to_collar, clearance_max, clearance_min, cross_spacing,
    e, earlier_design, expansion, face_to_centre, face_to_collar, flange_diameter, flange_thickness, flange_width,
    foot_thickness, formula1, formula2, frame_load, grease, grease_charge, grease_fill, grease_interval,
    guide_bars_max, guide_bars_min, guide_spacing, high_speed, housing_bore, housing_bore_length, housing_width,
    inner_frequency, kit_number, least_seal_vertical, length, listed, lowest_normal_temperature, max_rpm,
    max_temperature, microlock_kit, min_temperature, misalignment, most_thrust_share, new_form, new_housing,
    new_series, normal_temperature, nut_tightening, outer_frequency, outside_diameter, overall_height,
    overall_length, oversize, pattern, pilot_diameter, pilot_length, press_fit_max, press_fit_min, pure_thrust_factor,
    rating, rod_diameter, roller_frequency, roller_frequency_basis, screw_size, screw_thread, screw_torque,
    seal_abrasive, seal_chemicals, seal_dust, seal_fibres, seal_mild_vibration, seal_occasional_mild_shock,
    seal_occasional_shock, seal_vertical, seal_vibration, seal_washdown, seal_wet, seat, shaft_band, shaft_undersize,
    shaft_undersize_severe, size_code, sleeve_size, slip_factor, slot_length, slot_width, sold, spacing_max,
    spacing_min, spring_load_1in, spring_load_3in, spring_load_5in, spring_loaded, static_rating, travel_length,
    weight, x1, x2, y1, y2]
pt-select:
  forms: [unit]
  terminals: [HOUSING, BORE, SEAL, EXPANSION_MARK]
  grammar_rules: [unit]
  rules: [pt-select.bore, pt-select.housing-size, pt-select.seal-missing, pt-select.other-maker, pt-select.dimensions-lost]
  fields:
    housing: [feet, flange-thicknesses, flange-centres]
    bore: [sizes]
    seal: [misalignment, speeds, seal-guide]
    expansion_mark: []
  values_from:
    bore: [sizes]
  facts: [base_length, base_width, bolt_circle, bolt_size, bolt_square, bolts, bore_oversize, centre_height,
    centre_to_collar, cross_spacing, e, face_to_centre, face_to_collar, flange_diameter, flange_thickness,
    flange_width, foot_thickness, grease_fitting, length, listed, max_rpm, max_temperature, min_temperature,
    misalignment, overall_height, pilot_diameter, pilot_length, press_factor, rating, seal_abrasive, seal_dust,
    seal_wet, size_code, slip_factor, slot_length, spacing_max, spacing_min, static_rating, weight, x1,
    x2, y1, y2]
usrb:
  forms: [unit, insert]
  terminals: [HOUSING, HOUSING__INSERT, SERIES, ADAPTER, FLOATING, BORE, SEAL]
  grammar_rules: [unit, insert]
  rules: [usrb.other-maker, usrb.series-missing, usrb.bore-missing, usrb.series, usrb.split-style, usrb.split-family,
    usrb.split-housing, usrb.split-bore, usrb.later-edition, usrb.later-edition-bore, usrb.other-split-housing,
    usrb.bore, usrb.housing-size, usrb.four-bolts-only, usrb.printed-without-f, usrb.rated-only-bore,
    usrb.collar-size, usrb.three-bolt-mount, usrb.expansion-mark, usrb.expansion-take-up, usrb.expansion-insert]
  fields:
    housing: [cast-iron-housings, flange-cartridge-bolts, later-pillow-blocks, bore-ranges, housing-sizes,
      printed-codes, unit-codes-sold, unit-codes-sold-in-index, flange-stand-offs, pillow-block-stand-offs,
      restored-stand-offs, flange-centres, flange-cartridge-thicknesses, flange-cartridge-pilots]
    series: [split-pillow-blocks, later-bores, later-bores-inferred, later-pillow-blocks, cap-bolts, unit-codes-sold,
      unit-codes-sold-in-index]
    adapter: [shaft-tolerances, float, mounting, printed-codes, lengths, unit-codes-sold, unit-codes-sold-in-index,
      flange-stand-offs, pillow-block-stand-offs, centre-to-collar, small-centre-to-collar, restored-stand-offs]
    floating: [unit-codes-sold, unit-codes-sold-in-index]
    bore: [flange-brackets, later-bores, later-bores-inferred, sizes, housing-sizes, printed-codes, unit-codes-sold,
      unit-codes-sold-in-index]
    seal: [operating-range, contact-seal-guide, felt-seal-guide, printed-codes, unit-codes-sold, unit-codes-sold-in-index]
  values_from:
    bore: [sizes]
  facts: [adapter_screw_hex, adapter_screw_torque, adapter_screws, arrangement, axial_float, base_length,
    base_to_collar, base_width, bolt_circle, bolt_size, bolt_square, bolts, bore_range, cage_frequency,
    cap_bolt_torque, centre_height, centre_to_collar, collar_diameter, cross_spacing, dimension_a, dimension_b,
    dimension_c, dimension_d, dimension_e, dimension_f, e, face_to_centre, face_to_collar, flange_diameter,
    flange_thickness, flange_width, foot_height, grease, grease_charge, grease_interval_cool, grease_interval_severe,
    grease_interval_warm, guide_spacing, higher_rating, housing_size, inner_frequency, later_bore, length,
    listed, lock, made, material, max_rpm, max_temperature, min_temperature, misalignment, outer_frequency,
    outer_ring_width, outside_diameter, overall_height, overall_length, peak_temperature, pilot_diameter,
    pilot_length, rating, roller_frequency, roller_frequency_basis, screw_hex, screw_torque, seal_dust,
    seal_washdown, seal_wet, shaft_tolerance, size_code, slot_width, sold, spacing_max, spacing_min, split_housing,
    static_rating, tightening, x0, x1, x2, y0, y1, y2]
gold-line:
  forms: [unit, insert]
  terminals: [HOUSING, SIZE, REDUCED, LOCKING, METRIC_MARK, SEAL, VARIANT, MARK, CLEARANCE, AR, NUMBER,
    LOCKING__INSERT]
  grammar_rules: [unit, insert]
  rules: [gold-line.size-shape, gold-line.size, gold-line.unlisted-size, gold-line.reduced-size, gold-line.cartridge-size,
    gold-line.unlisted-cartridge, gold-line.unrated-size, gold-line.cartridge-table-size, gold-line.inferred-rating,
    gold-line.er-only-size, gold-line.housing-band, gold-line.beyond-bands, gold-line.between-bands, gold-line.housing-without-sizes,
    gold-line.enp-set-screw-band, gold-line.txp-blank-band, gold-line.open-band, gold-line.msc-largest,
    gold-line.housing-style, gold-line.skwezloc-housing, gold-line.skwezloc-band, gold-line.skwezloc-size,
    gold-line.rb-skwezloc, gold-line.double-lock-letter, gold-line.contact-seal-size, gold-line.tight-clearance,
    gold-line.unknown-mark, gold-line.unknown-mark-options, gold-line.mark-meaning, gold-line.mark-limits,
    gold-line.two-seals, gold-line.marked-housing, gold-line.multi-lip-size, gold-line.stainless-housing,
    gold-line.metric-mark, gold-line.metric-spelling, gold-line.variant, gold-line.insert-shape, gold-line.unrated-insert,
    gold-line.unnumbered-insert, gold-line.double-lock-insert, gold-line.ar-insert]
  fields:
    housing: [cartridge-sizes, printed-units, housing-bands, housing-gaps, castings-on-sale, twin-bands,
      castings-between, pillow-block-bolts, piloted-flange-bolts, styles-on-sale, housing-styles, marks-on-sale,
      medium-duty-castings-in-use, medium-duty-castings-inferred, one-inch-pillow-blocks-in-use, one-inch-pillow-blocks-inferred,
      cartridge-seats, tapped-bases, unit-codes-sold, unit-codes-sold-in-plant, unit-codes-sold-in-index]
    size: [bores, unit-sizes, cartridge-sizes, printed-units, marks-on-sale, housing-sizes, unit-codes-sold,
      unit-codes-sold-in-plant, unit-codes-sold-in-index]
    reduced: [unit-sizes, cartridge-sizes, printed-units, unit-codes-sold, unit-codes-sold-in-plant, unit-codes-sold-in-index]
    ar: [insert-codes-sold]
    number: [inserts, even-medium-inserts, insert-codes-sold]
    locking: [housing-bands, unit-codes-sold, unit-codes-sold-in-plant, unit-codes-sold-in-index, insert-codes-sold]
    mark: [marked-housings, marks-on-sale, unit-codes-sold, unit-codes-sold-in-plant, unit-codes-sold-in-index]
    metric_mark: [unit-codes-sold, unit-codes-sold-in-plant, unit-codes-sold-in-index]
    variant: [unit-codes-sold, unit-codes-sold-in-plant, unit-codes-sold-in-index]
    seal: [seal-guide, unit-codes-sold, unit-codes-sold-in-plant, unit-codes-sold-in-index, insert-codes-sold]
    clearance: [unit-codes-sold, unit-codes-sold-in-plant, unit-codes-sold-in-index]
  values_from:
    size: [bores]
    number: [inserts, even-medium-inserts]
  facts: [article, axial_load_factor, balls, band, band_span, base_length, base_width, between_bands,
    between_dashes, bolt_circle, bolt_size, bolt_square, bolts, bore_oversize, cage_frequency, cartridge_made,
    casting, centre_height, duty, established, fitting, flange_diameter, flange_width, grease, grease_charge,
    grease_interval_clean, grease_interval_dirty, heatgard_plus_rpm, heatgard_rpm, heatgard_ultra_rpm,
    housing_variant, inner_frequency, insert_number, kind, least_thrust_rating, listed, load_cap, long_life_load_cap,
    mark_seen, material, max_rpm, max_temperature, min_temperature, misalignment, outer_frequency, outside_diameter,
    outside_diameter_min, overall_height, overall_length, pilot_diameter, progard_rpm, rating, revolving_seat,
    roller_frequency, roller_frequency_basis, safegard_rpm, screw_key, screw_thread, screw_torque_max,
    screw_torque_min, seal_dust, seal_washdown, seal_wet, seat, series, shaft, shaft_undersize, size_table,
    slip_factor, sold, spacing_max, spacing_min, static_rating, stationary_seat, stock, thrust_rating,
    ultragard_rpm]
pn-gold:
  forms: [unit]
  terminals: [HOUSING, SIZE, REDUCED, LOCKING, MARK]
  grammar_rules: [unit]
  rules: [pn-gold.housing, pn-gold.size, pn-gold.large-size, pn-gold.unknown-mark, pn-gold.mark-meaning]
  fields:
    housing: [flange-castings-in-use, flange-castings-inferred, seats, unit-codes-sold, unit-codes-sold-in-plant,
      housings, other-housings]
    size: [unit-codes-sold, unit-codes-sold-in-plant, bores, unit-sizes, sizes-on-sale]
    reduced: [unit-codes-sold, unit-codes-sold-in-plant, unit-sizes, sizes-on-sale]
    locking: [unit-codes-sold, unit-codes-sold-in-plant]
    mark: [unit-codes-sold, unit-codes-sold-in-plant]
  values_from:
    housing: [housings]
    size: [bores]
  facts: [article, bolt_circle, bolt_size, bolt_square, bolts, centre_height, e, housing_seen, kind, material,
    max_rpm, max_temperature, min_temperature, rating, seat, series, shaft, size_seen, sold, spacing_max,
    spacing_min, style, x1, x2, y1, y2]
rpb:
  forms: [unit, flange, insert]
  terminals: [FLOATING, HOUSING, HOUSING__FLANGE, HOUSING__INSERT, ONE_COLLAR, BORE, SEAL, MARK, BASE]
  grammar_rules: [unit, flange, insert]
  rules: [rpb.bore, rpb.metric-bore, rpb.bolt-count, rpb.two-bolt-size, rpb.four-bolt-size, rpb.expansion-size,
    rpb.expansion-four-bolt-size, rpb.other-series, rpb.unrated-series, rpb.belt-pulley, rpb.common-letters,
    rpb.flange-letters, rpb.flange-size, rpb.one-collar-insert, rpb.expansion-insert-size, rpb.nomex-seal,
    rpb.unknown-mark, rpb.mark-meaning]
  fields:
    floating: [pillow-block-cap-bolts, rpbxt-castings-in-use, rpbxt-castings-inferred, expansion-types,
      sizes-on-sale, unit-codes-sold, unit-codes-sold-in-plant, unit-codes-sold-in-index, insert-codes-sold]
    housing: [steel-housings, flange-gaps, unrated-series, sizes-on-sale, printed-inserts, unit-codes-sold,
      unit-codes-sold-in-plant, unit-codes-sold-in-index, flange-codes-sold, flange-codes-sold-in-index,
      insert-codes-sold]
    one_collar: [unit-codes-sold, unit-codes-sold-in-plant, unit-codes-sold-in-index, flange-codes-sold,
      flange-codes-sold-in-index, insert-codes-sold]
    bore: [tolerances, set-screws, sizes, printed-units, unit-codes-sold, unit-codes-sold-in-plant, unit-codes-sold-in-index,
      flange-codes-sold, flange-codes-sold-in-index, insert-codes-sold]
    seal: [greases, temperatures, seal-guide, printed-units, unit-codes-sold, unit-codes-sold-in-plant,
      unit-codes-sold-in-index, flange-codes-sold, flange-codes-sold-in-index, insert-codes-sold]
    base: [rpb-castings-in-use, rpb-castings-inferred, erpb-castings-in-use, erpb-castings-inferred, spb-castings-in-use,
      spb-castings-inferred, drpb-castings-in-use, drpb-castings-inferred, edpb-castings-in-use, edpb-castings-inferred,
      rpbxt-castings-in-use, rpbxt-castings-inferred, pillow-block-bolt-sizes-in-use, pillow-block-bolt-sizes-inferred,
      pillow-block-gaps, housing-thrust, drpb-sizes, sizes-on-sale, printed-units, unit-codes-sold, unit-codes-sold-in-plant,
      unit-codes-sold-in-index]
    mark: [unit-codes-sold, unit-codes-sold-in-plant, unit-codes-sold-in-index, flange-codes-sold, flange-codes-sold-in-index]
  values_from:
    bore: [sizes]
  facts: [article, base_length, base_width, bolt_circle, bolt_size, bolt_square, bolts, bore_oversize,
    cage_frequency, cap_bolt_torque, centre_height, cross_spacing, expansion, flange_diameter, flange_width,
    grease, grease_charge, grease_interval_clean, grease_interval_dirty, housing_thrust, inner_frequency,
    inside_bolt_torque, k, listed, made, max_load, max_rpm, max_temperature, metric, min_temperature,
    misalignment, outer_frequency, outside_bolt_torque, overall_height, peak_temperature, pilot_diameter,
    rating, roller_frequency, roller_frequency_basis, rollers, screw_hex, screw_thread, screw_torque_max,
    screw_torque_min, seal_dust, seal_washdown, seal_wet, shaft_undersize, single_row_rating, size_group,
    sold, spacing_max, spacing_min, steel_housing, stock, thrust_rating]
sealmaster-other:
  forms: [material-handling, paver, erx, pressed-steel, unit]
  terminals: [HOUSING__MH, HOUSING__ERX, HOUSING__SRF, HOUSING, SIZE, REDUCED, LOCKING, LOCKING__ECCENTRIC,
    MARK, MODEL]
  grammar_rules: [material_handling, paver, erx, pressed_steel, unit]
  rules: [sealmaster-other.common-letters, sealmaster-other.housing, sealmaster-other.size, sealmaster-other.unknown-mark,
    sealmaster-other.paver-shape, sealmaster-other.paver]
  fields:
    housing: [material-handling-codes-sold, erx-codes-sold, pressed-steel-codes-sold, housings, material-handling-housings,
      named-series, recalled-series, plain-locks]
    size: [material-handling-codes-sold, erx-codes-sold, pressed-steel-codes-sold, bores, sizes-on-sale,
      sizes-between]
    model: [pavers]
    reduced: [material-handling-codes-sold, erx-codes-sold, pressed-steel-codes-sold, sizes-on-sale, sizes-between]
    locking: [material-handling-codes-sold, erx-codes-sold]
    mark: [erx-codes-sold]
  values_from:
    housing: [housings, material-handling-housings, named-series, recalled-series]
    size: [bores]
    model: [pavers]
  facts: [article, bolts, housing_seen, kind, lock, material, max_rpm, max_temperature, min_temperature,
    seal_type, shaft, size_seen, sold, style]
cooper:
  forms: [unit, cartridge-shell, hanger-casting, casting]
  terminals: [SERIES, HOUSING, HOUSING__NO_SERIES, HOUSING__SHELL, HOUSING__HANGER, BORE, FRACTION, INCHES,
    IN_SMALLER_GROUP, LETTERED, PLAIN, TYPE, SEAL, END, DIAMETRIC_CLEARANCE, ELECTRICAL_SPEC, CASTING,
    CASTING_NUMBER]
  grammar_rules: [unit, cartridge_shell, hanger_casting, casting, options]
  rules: [cooper.series-missing, cooper.later-series, cooper.unlisted-bore, cooper.not-a-bore, cooper.mm-missing,
    cooper.inch-or-metric, cooper.series-letter, cooper.letter-before-bore, cooper.doubtful-group, cooper.type-missing,
    cooper.rod-end-fixed, cooper.small-take-up-type, cooper.large-take-up-type, cooper.hanger-type, cooper.flange-on-request,
    cooper.take-up-rod-end-series, cooper.take-up-rod-end-size, cooper.hanger-series, cooper.hanger-size,
    cooper.other-makers-number, cooper.casting-number, cooper.bare-bearing-seal, cooper.hanger-seal, cooper.rubbing-seal-size,
    cooper.neoprene-seal-size, cooper.aluminium-seal-size, cooper.at-seal, cooper.cover-plate-seal, cooper.plate-needs-cartridge,
    cooper.thrust-plate-size, cooper.thrust-plate-type, cooper.shell-has-no-bearing]
  fields:
    series: [blanking-plates, bare-metric-bores, printed-in-housing-tables]
    housing: [shell-weight, swivel-seat, casting-loads, bare-bearing-seal, hanger-speed, printed-in-size-range,
      push-take-up-castings]
    bore: [doubtful-group-ratings, shaft-tolerances, size-range-01, size-range-02, size-range-03, size-range-03e,
      size-range-03x, bare-metric-bores, lettered-bores, lettered-references, printed-in-housing-tables]
    type: [take-ups-with-the-other-bearing, printed-in-size-range, stated-types]
    seal: [cover-plate-length, seals]
    end: [thrust-plate-speed]
    diametric_clearance: []
    electrical_spec: []
    casting: [castings, casting-sizes, bare-casting-lengths]
    casting_number: [castings, casting-sizes]
  values_from:
    bore: [size-range-01, size-range-02, size-range-03, size-range-03e, size-range-03x]
    casting_number: [castings]
  facts: [abutment_fillet, abutment_step, base_length, base_width, bearing_type, bolt_circle, bolt_size,
    bolts, bore_meant, boss_thread, cap_screw, cap_torque, casting_code, casting_load_share, casting_series,
    casting_thrust_share, centre_height, clamp_key, clamp_screw, clamp_torque, close_shaft_tolerance,
    cross_spacing, element, expansion, face_to_centre, flange_diameter, flange_thickness, foot_thickness,
    grease, grease_charge, grease_fill, grease_interval, grease_pack, hanger_g, hanger_h, hanger_r, hanger_y,
    inner_race_width, inner_spacing, joint_screw, joint_torque, length, listed, max_dn, max_rpm, max_temperature,
    metric_reading, min_temperature, needs_letter, normal_temperature, outer_race_width, outer_race_width_b1,
    outside_diameter, overall_height, plate_k, race_offset, radial_screw, radial_torque, rating, recess_depth,
    recess_diameter, rod_end_a, rod_end_h, rod_end_j, rod_end_k, rod_end_n, rod_end_radius, rod_end_t,
    rod_end_w, rod_end_y, roller_type, seal_dust, seal_fitted, seal_type, seal_vertical, seal_washdown,
    seal_wet, seat, series_meant, shaft, shaft_finish, shaft_protrusion, shaft_tolerance, side_screw,
    side_torque, size_class, size_group, spacing_max, spacing_min, split, static_rating, take_up_a, take_up_b,
    take_up_d, take_up_h, take_up_k, take_up_n, take_up_p, take_up_r, take_up_s, take_up_t, take_up_u,
    take_up_v, take_up_w, take_up_x, take_up_y, tapped_holes, thrust_plate, thrust_rating, weight]
