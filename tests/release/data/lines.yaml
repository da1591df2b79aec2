# The names in the lines of release 0.1.0 that a user's additions can refer to.
# Each field has the ids of the tables that are keyed on it.
# This is a record of that release: do not edit it.
rex:
  forms: [unit, take-up, frame, obsolete, bearing-kit, seal-kit, cover-kit, collar-kit, twist-lock-collar-kit,
    microlock-kit, sleeve-kit, duplex-kit, cap-kit]
  terminals: [SPECIAL, CAP_PAIR, SEAL, HOUSING, HOUSING__TAKE_UP, HOUSING__FRAME, SERIES, BORE, FRAME,
    TRAVEL, FRAME__BARE, TRAVEL__BARE, REDESIGNED, FOUR_BOLT, PILOTED, OPEN_CAP, CLOSED_CAP, END_SHIELD,
    FACE_LOCKED, REVERSED, INTERFERENCE, PRECISION, STEEL, ANTI_FRETTING, OLD_PREFIX, SERIES__OLD,
    SERIES__KIT, SERIES__TWIST_LOCK, BORE__KIT, KIT_MARK, SEAL__KIT, KIT_SIZE, KIT_SIZE__SLEEVE, MICROLOCK,
    CAP_KIT]
  grammar_rules: [unit, take_up, frame, obsolete, bearing_kit, seal_kit, cover_kit, collar_kit, twist_lock_collar_kit,
    microlock_kit, sleeve_kit, duplex_kit, cap_kit, prefixes, suffix]
  rules: [rex.series, rex.other-maker, rex.insert, rex.y-missing, rex.y-size, rex.y-metric, rex.k-seal-size,
    rex.later-seal, rex.later-housing, rex.later-series, rex.special, rex.za-size, rex.small-housing-size,
    rex.zep-size, rex.zp-size, rex.zb-size, rex.zf-size, rex.four-bolt-housing, rex.four-bolt-size,
    rex.zep-four-bolt-size, rex.four-bolt-only, rex.two-footprints, rex.steel-housing, rex.pilot-housing,
    rex.pilot-zef, rex.duplex-housing-options, rex.precision-series, rex.caps-housing, rex.caps-size,
    rex.caps-zb-size, rex.caps-zfs-size, rex.caps-zb-flange-side, rex.caps-zb-pilot, rex.caps-zf-pilot,
    rex.caps-zat-side, rex.caps-both-sides-taken, rex.caps-cover-side-taken, rex.both-ends-closed,
    rex.cap-with-shield, rex.cap-with-shield-reversed, rex.end-shield-series, rex.end-shield-size,
    rex.end-shield-small, rex.frame-missing, rex.frame-size, rex.protected-screw-size, rex.assembly-size,
    rex.travel-missing, rex.travel, rex.block-number, rex.zat-series, rex.zft-series, rex.zgt-load-direction,
    rex.shared-frame, rex.kit-mark-missing, rex.bare-insert-number, rex.metric-kit, rex.kit-size,
    rex.kit-y-missing, rex.sleeve-bore, rex.sleeve-size, rex.duplex-kit-size, rex.cap-kit, rex.cap-kit-other-maker,
    rex.obsolete-unit, rex.obsolete-take-up, rex.obsolete-other-maker]
  fields:
    special: []
    cap_pair: []
    seal: [seal-speeds, seal-temperatures, seal-guide]
    housing: [zf-pilots, zf-5000-units, zf-9000-units, bare-frames, type-e-housings, grease, za-steel-housings,
      za-housings, za-2000-units, za-3000-units, za-steel-units, zp-heights, zp-5000-units, zp-9000-units,
      zp-adapter-lengths, zf-adapter-lengths]
    frame: [frame-sizes, bare-frames, zht-frames, zht-travels, zst-frames, znt-frames, znt-travels,
      zat-frames, zft-frames, zgt-frames]
    series: [zcs-units, zmc-units, zd-units, zef-oversize, inch-inserts, metric-inserts, bearing-kits,
      adapter-nut, zep-oversize, zep-units, slip-fit, zt-units, collar-lengths]
    bore: [zcs-units, zmc-units, zmc-9000-units, zd-units, zb-2000-units, zb-3000-units, zef-oversize,
      zef-units, zf-5000-units, zf-9000-units, zbr-2000-units, zbr-3000-units, zbr-5000-units, inch-inserts,
      metric-inserts, bearing-kits, sleeve-kits, shaft-bands, zep-oversize, zep-units, zep-3000-units,
      za-2000-units, za-3000-units, za-steel-units, zp-5000-units, zp-9000-units, zt-units, zt-3000-units,
      zht-units, zst-units, znt-units, zn-units, zat-units, zft-units, zgt-units]
    redesigned: []
    travel: [zht-travels, zht-units, zst-frames, zst-units, znt-travels, znt-units, zat-frames, zat-units,
      zft-frames, zft-units, zgt-frames, zgt-units]
    four_bolt: [zep-housings, zep-units, zep-3000-units, za-housings, za-2000-units, za-3000-units,
      zp-housings, zp-heights, zp-5000-units, zp-9000-units]
    piloted: []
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
    bore_system, cage_frequency, caps, centre_height, clearance_max, clearance_min, cross_spacing,
    e, expansion, fixed_housing, formula1, formula2, frame_load, grease, grease_charge, grease_fill,
    grease_interval, guide_spacing, high_speed, inner_frequency, kind, kit_number, length, listed,
    lock, max_rpm, max_temperature, microlock_kit, min_temperature, most_thrust_share, new_form, new_housing,
    new_series, nut_tightening, outer_frequency, outside_diameter, overall_height, oversize, pattern,
    pilot_diameter, press_fit_max, press_fit_min, pure_thrust_factor, rating, roller_frequency, screw_size,
    screw_torque, seal_abrasive, seal_chemicals, seal_dust, seal_fibres, seal_type, seal_vertical,
    seal_vibration, seal_washdown, seal_wet, shaft, shaft_band, shaft_undersize, shaft_undersize_severe,
    size_code, sleeve_size, slip_factor, slot_width, spacing_max, spacing_min, static_rating, travel_length,
    weight, x1, x2, y1, y2]
pt-select:
  forms: [unit]
  terminals: [HOUSING, BORE, SEAL, EXPANSION_MARK]
  grammar_rules: [unit]
  rules: [pt-select.bore, pt-select.housing-size, pt-select.seal-missing, pt-select.other-maker, pt-select.dimensions-lost]
  fields:
    housing: []
    bore: [sizes]
    seal: [speeds, seal-guide]
    expansion_mark: []
  values_from:
    bore: [sizes]
  facts: [base_length, base_width, bolt_circle, bolt_size, bolt_square, bolts, bore_oversize, caps,
    centre_height, cross_spacing, e, expansion, face_to_collar, flange_width, grease_fitting, kind,
    length, listed, lock, max_rpm, max_temperature, min_temperature, overall_height, pattern, pilot_diameter,
    rating, seal_abrasive, seal_dust, seal_type, seal_wet, shaft, size_code, slip_factor, spacing_max,
    spacing_min, static_rating, weight, x1, x2, y1, y2]
usrb:
  forms: [unit, insert]
  terminals: [HOUSING, HOUSING__INSERT, SERIES, ADAPTER, FLOATING, BORE, SEAL]
  grammar_rules: [unit, insert]
  rules: [usrb.other-maker, usrb.series-missing, usrb.bore-missing, usrb.series, usrb.split-style,
    usrb.split-family, usrb.split-housing, usrb.split-bore, usrb.later-edition, usrb.later-edition-bore,
    usrb.other-split-housing, usrb.bore, usrb.housing-size, usrb.four-bolts-only, usrb.printed-without-f,
    usrb.rated-only-bore, usrb.collar-size, usrb.three-bolt-mount, usrb.expansion-mark, usrb.expansion-take-up,
    usrb.expansion-insert]
  fields:
    housing: [cast-iron-housings, flange-cartridge-bolts, bore-ranges, housing-sizes, printed-codes]
    series: [split-pillow-blocks, cap-bolts]
    adapter: [shaft-tolerances, float, mounting, printed-codes, lengths]
    floating: []
    bore: [flange-brackets, sizes, housing-sizes, printed-codes]
    seal: [operating-range, contact-seal-guide, felt-seal-guide, printed-codes]
  values_from:
    bore: [sizes]
  facts: [adapter_screw_hex, adapter_screw_torque, adapter_screws, arrangement, axial_float, base_length,
    base_width, bolt_circle, bolt_size, bolt_square, bolts, bore_range, cage_frequency, cap_bolt_torque,
    caps, centre_height, collar_diameter, cross_spacing, dimension_a, dimension_b, dimension_c, dimension_d,
    dimension_e, dimension_f, e, expansion, flange_diameter, flange_thickness, flange_width, foot_height,
    grease, grease_charge, grease_interval_cool, grease_interval_severe, grease_interval_warm, guide_spacing,
    higher_rating, housing_size, inner_frequency, kind, later_size, length, listed, lock, made, material,
    max_rpm, max_temperature, min_temperature, misalignment, outer_frequency, outer_ring_width, outside_diameter,
    overall_height, overall_length, pattern, peak_temperature, pilot_diameter, rating, roller_frequency,
    screw_hex, screw_torque, seal_dust, seal_type, seal_washdown, seal_wet, shaft, shaft_tolerance,
    size_code, slot_width, spacing_max, spacing_min, split_housing, static_rating, tightening, x0,
    x1, x2, y0, y1, y2]
gold-line:
  forms: [unit, insert]
  terminals: [HOUSING, SIZE, REDUCED, LOCKING, SEAL, CLEARANCE, AR, NUMBER, LOCKING__INSERT]
  grammar_rules: [unit, insert]
  rules: [gold-line.size-shape, gold-line.size, gold-line.reduced-size, gold-line.cartridge-size,
    gold-line.unrated-size, gold-line.cartridge-table-size, gold-line.inferred-rating, gold-line.er-only-size,
    gold-line.housing-band, gold-line.beyond-bands, gold-line.between-bands, gold-line.housing-without-sizes,
    gold-line.enp-set-screw-band, gold-line.txp-blank-band, gold-line.open-band, gold-line.msc-largest,
    gold-line.housing-style, gold-line.skwezloc-housing, gold-line.skwezloc-band, gold-line.skwezloc-size,
    gold-line.rb-skwezloc, gold-line.double-lock-letter, gold-line.contact-seal-size, gold-line.tight-clearance,
    gold-line.insert-shape, gold-line.unrated-insert, gold-line.double-lock-insert, gold-line.ar-insert]
  fields:
    housing: [cartridge-sizes, printed-units, housing-bands, housing-gaps, housing-styles]
    size: [bores, unit-sizes, cartridge-sizes, printed-units, housing-sizes]
    reduced: [unit-sizes, cartridge-sizes, printed-units]
    ar: []
    number: [inserts]
    locking: [housing-bands]
    seal: [seal-guide]
    clearance: []
  values_from:
    size: [bores]
    number: [inserts]
  facts: [axial_load_factor, balls, band, band_span, between_dashes, bolts, bore_oversize, cage_frequency,
    caps, cartridge_made, casting, duty, expansion, fitting, fixed_housing, grease, grease_charge,
    grease_interval_clean, grease_interval_dirty, heatgard_plus_rpm, heatgard_rpm, heatgard_ultra_rpm,
    inner_frequency, insert_number, kind, listed, load_cap, lock, long_life_load_cap, material, max_rpm,
    max_temperature, min_temperature, misalignment, outer_frequency, outside_diameter, outside_diameter_min,
    progard_rpm, rating, revolving_seat, roller_frequency, safegard_rpm, screw_key, screw_thread,
    screw_torque_max, screw_torque_min, seal_dust, seal_type, seal_washdown, seal_wet, series, shaft,
    shaft_undersize, size_table, slip_factor, static_rating, stationary_seat, thrust_rating, ultragard_rpm]
rpb:
  forms: [unit, flange, insert]
  terminals: [FLOATING, HOUSING, HOUSING__FLANGE, HOUSING__INSERT, ONE_COLLAR, BORE, SEAL, BASE]
  grammar_rules: [unit, flange, insert]
  rules: [rpb.bore, rpb.metric-bore, rpb.bolt-count, rpb.two-bolt-size, rpb.four-bolt-size, rpb.expansion-size,
    rpb.expansion-four-bolt-size, rpb.other-series, rpb.common-letters, rpb.flange-letters, rpb.flange-size,
    rpb.one-collar-insert, rpb.expansion-insert-size, rpb.nomex-seal]
  fields:
    floating: [pillow-block-cap-bolts]
    housing: [printed-inserts]
    one_collar: []
    bore: [tolerances, set-screws, sizes, printed-units]
    seal: [greases, temperatures, seal-guide, printed-units]
    base: [housing-thrust, printed-units]
  values_from:
    bore: [sizes]
  facts: [bolts, bore_oversize, cage_frequency, cap_bolt_torque, caps, expansion, grease, grease_charge,
    grease_interval_clean, grease_interval_dirty, housing_thrust, inner_frequency, inside_bolt_torque,
    k, kind, listed, lock, material, max_load, max_rpm, max_temperature, metric, min_temperature,
    misalignment, outer_frequency, outside_bolt_torque, pattern, peak_temperature, rating, roller_frequency,
    rollers, screw_hex, screw_thread, screw_torque_max, screw_torque_min, seal_dust, seal_type, seal_washdown,
    seal_wet, shaft, shaft_undersize, single_row_rating, size_group, thrust_rating]
cooper:
  forms: [unit, cartridge-shell, hanger-casting, casting]
  terminals: [SERIES, HOUSING, HOUSING__NO_SERIES, HOUSING__SHELL, HOUSING__HANGER, BORE, FRACTION,
    IN_SMALLER_GROUP, LETTERED, PLAIN, TYPE, SEAL, END, CASTING, CASTING_NUMBER]
  grammar_rules: [unit, cartridge_shell, hanger_casting, casting, options]
  rules: [cooper.series-missing, cooper.later-series, cooper.unlisted-bore, cooper.not-a-bore, cooper.mm-missing,
    cooper.inch-or-metric, cooper.series-letter, cooper.letter-before-bore, cooper.doubtful-group,
    cooper.type-missing, cooper.rod-end-fixed, cooper.small-take-up-type, cooper.hanger-type, cooper.flange-on-request,
    cooper.take-up-rod-end-series, cooper.take-up-rod-end-size, cooper.hanger-series, cooper.hanger-size,
    cooper.other-makers-number, cooper.casting-number, cooper.bare-bearing-seal, cooper.hanger-seal,
    cooper.rubbing-seal-size, cooper.neoprene-seal-size, cooper.aluminium-seal-size, cooper.at-seal,
    cooper.cover-plate-seal, cooper.plate-needs-cartridge, cooper.thrust-plate-size, cooper.thrust-plate-type]
  fields:
    series: [blanking-plates, bare-metric-bores, printed-in-housing-tables]
    housing: [shell-weight, casting-loads, bare-bearing-seal, hanger-speed, printed-in-size-range,
      push-take-up-castings]
    bore: [shaft-tolerances, size-range-01, size-range-02, size-range-03, size-range-03e, size-range-03x,
      bare-metric-bores, lettered-bores, lettered-references, printed-in-housing-tables]
    type: [take-ups-with-the-other-bearing, printed-in-size-range, stated-types]
    seal: [cover-plate-length, seals]
    end: [thrust-plate-speed]
    casting: [castings]
    casting_number: [castings]
  values_from:
    bore: [size-range-01, size-range-02, size-range-03, size-range-03e, size-range-03x]
    casting_number: [castings]
  facts: [abutment_fillet, abutment_step, base_length, base_width, bearing_type, bolt_circle, bolt_size,
    bolts, bore_meant, boss_thread, cap_screw, cap_torque, caps, casting_code, casting_load_share,
    casting_thrust_share, centre_height, clamp_key, clamp_screw, clamp_torque, close_shaft_tolerance,
    cross_spacing, expansion, face_to_centre, flange_diameter, flange_thickness, foot_thickness, grease,
    grease_charge, grease_fill, grease_interval, grease_pack, hanger_g, hanger_h, hanger_r, hanger_y,
    in_cartridge, inner_spacing, joint_screw, joint_torque, kind, length, listed, lock, max_dn, max_rpm,
    max_temperature, metric_reading, min_temperature, needs_letter, normal_temperature, outer_race_width,
    outer_race_width_b1, outside_diameter, overall_height, plate_k, race_offset, radial_screw, radial_torque,
    rating, recess_depth, recess_diameter, rod_end_a, rod_end_h, rod_end_j, rod_end_k, rod_end_n,
    rod_end_radius, rod_end_t, rod_end_w, rod_end_y, seal_dust, seal_fitted, seal_type, seal_vertical,
    seal_washdown, seal_wet, series_meant, shaft, shaft_finish, shaft_protrusion, shaft_tolerance,
    side_screw, side_torque, size_class, size_group, spacing_max, spacing_min, static_rating, take_up_a,
    take_up_b, take_up_d, take_up_h, take_up_k, take_up_n, take_up_p, take_up_r, take_up_s, take_up_t,
    take_up_u, take_up_v, take_up_w, take_up_x, take_up_y, tapped_holes, thrust_plate, thrust_rating,
    weight]
