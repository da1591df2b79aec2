# The names, commands, routes, output columns and datasheet figures of release 0.1.0.
# This is a record of that release: do not edit it.
names:
  CatalogError:
    positional: [file, place, cause]
    required: [file, place, cause]
  Finding:
    positional: [rule, severity, message, source, fields]
    required: [rule, severity, message]
  InputError:
    positional: [message, field]
    required: [message]
  check:
    positional: [text, line]
    required: [text]
  check_file:
    positional: [path]
    required: [path]
  compare:
    positional: [old, new]
    required: [old, new]
  errata:
    positional: [line]
    required: []
  export:
    positional: [line]
    required: []
  find:
    positional: [text, line]
    required: [text]
  interchange:
    positional: [text, line]
    required: []
  interchange_file:
    positional: [path]
    required: [path]
  json_schema:
    positional: [kind]
    required: [kind]
  life:
    positional: [text, line]
    required: [text]
  life_curve:
    positional: [text, application, line]
    required: [text, application]
  lint:
    positional: [line]
    required: []
  options:
    positional: [line, choices]
    required: [line]
  select:
    positional: []
    required: []
  select_file:
    positional: [path]
    required: [path]
  select_for:
    positional: [application]
    required: [application]
  show:
    positional: [text, line, rpm]
    required: [text]
  to_json:
    positional: [result]
    required: [result]
  use_catalogs:
    positional: []
    required: []
commands:
  check:
    with_value: [--column, --file, --sheet, --encoding, --output, --line, --units, --catalog]
    switches: [--json]
  show:
    with_value: [--rpm, --line, --units, --catalog]
    switches: [--all, --json]
  life:
    with_value: [--radial, --thrust, --rpm, --hours, --fit, --shock, --shock-frequency, --reliability,
      --temperature, --environment, --oscillation, --line, --units, --catalog]
    switches: [--vertical, --json]
  select:
    with_value: [--application, --bore, --min-bore, --max-bore, --bore-system, --housing, --bolts,
      --lock, --seal, --caps, --travel, --min-centre-height, --min-center-height, --max-centre-height,
      --max-center-height, --bolt-spacing, --min-spacing, --max-spacing, --maker, --service, --span,
      --load, --phase, --fixed-bearing, --shaft-length, --temperature-rise, --why-not, --limit, --file,
      --sheet, --encoding, --output, --radial, --thrust, --rpm, --hours, --fit, --shock, --shock-frequency,
      --reliability, --temperature, --environment, --oscillation, --line, --units, --catalog]
    switches: [--expansion, --unconfirmed, --vertical, --json]
  options:
    with_value: [--form, --line, --units, --catalog]
    switches: [--why, --json]
  interchange:
    with_value: [--column, --to, --against, --bolt-spacing, --limit, --bore, --housing, --bolts, --centre-height,
      --center-height, --bolt-size, --cross-spacing, --bolt-square, --bolt-circle, --pilot-diameter,
      --outside-diameter, --slot-width, --guide-spacing, --file, --sheet, --encoding, --output, --radial,
      --thrust, --rpm, --hours, --fit, --shock, --shock-frequency, --reliability, --temperature, --environment,
      --oscillation, --line, --units, --catalog]
    switches: [--same-housing, --metric, --inch, --expansion, --vertical, --json]
  serve:
    with_value: [--port, --host, --catalog]
    switches: []
  catalog lint:
    with_value: [--line, --units, --catalog]
    switches: [--json]
  catalog errata:
    with_value: [--line, --units, --catalog]
    switches: [--json]
  catalog export:
    with_value: [--output, --line, --units, --catalog]
    switches: [--json]
  catalog schema:
    with_value: []
    switches: []
routes:
  GET /api/check:
    required: [code]
    optional: [line]
  GET /api/find:
    required: [text]
    optional: [line]
  GET /api/show:
    required: [code]
    optional: [line, rpm]
  GET /api/life:
    required: [code]
    optional: [line, radial, thrust, rpm, hours, fit, shock, shock_frequency, reliability, temperature,
      environment, vertical, oscillation]
  GET /api/select:
    required: []
    optional: [name, bore, min_bore, max_bore, bore_system, housing, bolts, lock, seal, caps, expansion,
      travel, min_centre_height, max_centre_height, bolt_spacing, min_spacing, max_spacing, line,
      maker, unconfirmed, radial, thrust, rpm, hours, service, fit, shock, shock_frequency, reliability,
      temperature, environment, vertical, oscillation, cycle, span, loads, fixed_bearing, shaft_length,
      temperature_rise, limit, why_not]
  POST /api/select:
    required: []
    optional: []
  GET /api/life-curve:
    required: [code]
    optional: [name, bore, min_bore, max_bore, bore_system, housing, bolts, lock, seal, caps, expansion,
      travel, min_centre_height, max_centre_height, bolt_spacing, min_spacing, max_spacing, line,
      maker, unconfirmed, radial, thrust, rpm, hours, service, fit, shock, shock_frequency, reliability,
      temperature, environment, vertical, oscillation, cycle, span, loads, fixed_bearing, shaft_length,
      temperature_rise]
  GET /api/options:
    required: [line]
    optional: [form]
  GET /api/interchange:
    required: []
    optional: [code, line, same_housing, metric, inch, to, bolt_spacing, limit, bore, housing, bolts,
      expansion, centre_height, cross_spacing, bolt_size, bolt_square, bolt_circle, pilot_diameter,
      outside_diameter, slot_width, guide_spacing, radial, thrust, rpm, hours, fit, shock, shock_frequency,
      reliability, temperature, environment, vertical, oscillation]
  GET /api/compare:
    required: [old, new]
    optional: [old_line, new_line, bolt_spacing, radial, thrust, rpm, hours, fit, shock, shock_frequency,
      reliability, temperature, environment, vertical, oscillation]
  GET /api/vocabulary:
    required: []
    optional: []
  POST /api/check-file:
    required: []
    optional: []
columns:
  check: [status, canonical code, description (checked), reason, suggestion, duplicate of row]
  interchange: [status, canonical code, replacement, grade, differences, reason, other matches, duplicate
      of row]
  select: [status, order code, floating unit, description, life hours, reason, other candidates]
  catalog export: [code, line, maker, form, availability, description, kind, expansion, lock, seal_type,
    bore, bore_in, bolts, bolt_size_in, centre_height_in, spacing_min_in, spacing_max_in, inner_spacing_in,
    cross_spacing_in, bolt_square_in, bolt_circle_in, pilot_diameter_in, outside_diameter_in, slot_width_in,
    guide_spacing_in, travel_length_in, length_in, base_length_in, base_width_in, overall_height_in,
    axial_float_in, weight_lb, rating_lbf, comparable_rating_lbf, static_rating_lbf, max_rpm, unknown]
figures:
  ZA-2207:
    dimensions: [bolts, bolt_size, centre_height, spacing_min, spacing_max, length, base_length, base_width,
      overall_height, weight]
    ratings: [rating, static_rating, max_rpm, slip_factor, size_code]
    maintenance: [shaft_undersize, shaft_undersize_severe, press_fit_min, press_fit_max, screw_size,
      screw_torque, clearance_min, clearance_max, high_speed, grease, grease_fill, grease_charge,
      grease_interval, outer_frequency, inner_frequency, cage_frequency, roller_frequency]
  P2B-207-C:
    dimensions: [bolts, bolt_size, centre_height, spacing_min, spacing_max, length, base_length, base_width,
      overall_height, weight]
    ratings: [rating, static_rating, max_rpm, min_temperature, max_temperature, slip_factor, size_code]
    maintenance: [bore_oversize, grease_fitting]
  USRB5000-207:
    dimensions: [bolts, bolt_size, centre_height, spacing_min, spacing_max, length, base_length, base_width,
      overall_height, weight, material, foot_height, collar_diameter]
    ratings: [rating, static_rating, max_rpm, min_temperature, max_temperature, x0, y0, peak_temperature,
      misalignment]
    maintenance: [shaft_tolerance, screw_torque, screw_hex, tightening, arrangement, grease, grease_charge,
      grease_interval_cool, grease_interval_warm, grease_interval_severe, outer_frequency, inner_frequency,
      cage_frequency, roller_frequency]
  NP-39:
    dimensions: [bolts, weight, material]
    ratings: [rating, static_rating, thrust_rating, max_rpm, min_temperature, max_temperature, slip_factor,
      series, misalignment, load_cap, progard_rpm, heatgard_rpm, heatgard_plus_rpm]
    maintenance: [shaft_undersize, bore_oversize, screw_thread, screw_key, screw_torque_min, screw_torque_max,
      grease, grease_charge, grease_interval_clean, grease_interval_dirty, fitting, balls, outer_frequency,
      inner_frequency, cage_frequency, roller_frequency]
  RPB-207-2:
    dimensions: [bolts, weight, material]
    ratings: [rating, comparable_rating, thrust_rating, max_rpm, min_temperature, max_temperature,
      single_row_rating, k, housing_thrust, max_load, peak_temperature, misalignment]
    maintenance: [shaft_undersize, bore_oversize, screw_thread, screw_hex, screw_torque_min, screw_torque_max,
      cap_bolt_torque, grease, grease_charge, grease_interval_clean, grease_interval_dirty, rollers,
      outer_frequency, inner_frequency, cage_frequency, roller_frequency]
  01 BCP 100mm GR:
    dimensions: [bolts, bolt_size, centre_height, spacing_min, spacing_max, length, base_length, base_width,
      overall_height, weight, foot_thickness]
    ratings: [rating, static_rating, thrust_rating, max_rpm, max_dn, min_temperature, max_temperature,
      normal_temperature]
    maintenance: [shaft_tolerance, close_shaft_tolerance, shaft_finish, abutment_step, abutment_fillet,
      clamp_screw, clamp_torque, clamp_key, joint_screw, joint_torque, radial_screw, radial_torque,
      side_screw, side_torque, cap_screw, cap_torque, grease, grease_pack, grease_fill, grease_charge,
      grease_interval]
