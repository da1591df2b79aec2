# The names, commands, routes, output columns and datasheet figures of release a6934ee.
# This is a record of that release: do not edit it.
names:
  Candidate:
    positional: [code, line, bore_in, life_hours, findings, status, availability, description, bore, kind,
      nearest_limit, seal_reason, pair, equivalent_load_lbf, steps, limits, unchecked, system_life_hours,
      shaft, relubrication, no_relubrication_reason, shaft_tolerance, conditions]
    required: [code, line, bore_in, life_hours, findings, status, availability, description, bore, kind,
      nearest_limit, seal_reason, pair, equivalent_load_lbf, steps, limits]
  CapOption:
    positional: [caps, meaning, code, findings]
    required: [caps, meaning, code, findings]
  CatalogError:
    positional: [file, place, cause]
    required: [file, place, cause]
  Change:
    positional: [message, set, example]
    required: [message, set, example]
  CheckedRow:
    positional: [input, status, availability, line, code, bore_in, fields, findings, suggestions, other_readings,
      form, row, duplicate_of]
    required: [input, status]
    keywords: [other_maker]
  Comparison:
    positional: [grade, old, new, differences, findings, weaker, usable_spacing_in, old_life_hours, new_life_hours,
      losses, shim_in]
    required: [grade, old, new]
  ConditionCheck:
    positional: [name, needed, available, met, source]
    required: [name, needed, available, met, source]
  Correction:
    positional: [line, table, row, column, kind, printed, value, doubtful, why, source]
    required: [line, table, row, column, kind, printed, value, doubtful, why, source]
  Datasheet:
    positional: [input, status, availability, line, code, bore_in, fields, findings, suggestions, other_readings,
      form, description, dimensions, ratings, spares, caps, fits, maintenance, rpm, frequencies_hz, roller_frequency_basis]
    required: [input, status]
    keywords: [other_maker]
  Difference:
    positional: [name, label, old, new, unit, mounting, message, old_evidence, new_evidence]
    required: [name, label, old, new, unit, mounting, message]
  Drawing:
    positional: [code, format, content, dimensioned, notes, findings, against, differing]
    required: [code, format]
  DutyCheck:
    positional: [code, ok, findings, calculation, steps, shaft, suggestions]
    required: [code, ok, findings]
  Fault:
    positional: [rule, severity, message, source, fields, line, file, place]
    required: [rule, severity, message]
  FieldOptions:
    positional: [label, role, chosen, values, excluded, meanings, order]
    required: [label, role, chosen, values, excluded, meanings, order]
  Figure:
    positional: [label, value, unit, source, printed_unit, doubt, evidence]
    required: [label, value, unit, source]
  Finding:
    positional: [rule, severity, message, source, fields]
    required: [rule, severity, message]
  Fit:
    positional: [housing, codes]
    required: [housing, codes]
  Found:
    positional: [input, status, availability, line, code, bore_in, fields, findings, suggestions, other_readings,
      form, start, end, aside]
    required: [input, status]
    keywords: [other_maker]
  Frequencies:
    positional: [outer, inner, cage, roller]
    required: [outer, inner, cage, roller]
  InputError:
    positional: [message, field]
    required: [message]
  Interchange:
    positional: [input, status, code, line, matches, findings, life_hours, outline, total, unconfirmed,
      rejected, suggestions, uncompared, tolerance_in, measure_next, nearest, unsearched]
    required: [input, status]
  InterchangedRow:
    positional: [input, status, code, line, matches, findings, life_hours, outline, total, unconfirmed,
      rejected, suggestions, uncompared, tolerance_in, measure_next, nearest, unsearched, row, duplicate_of]
    required: [input, status]
  Item:
    positional: [code, line, maker, form, availability, description, kind, expansion, lock, seal_type,
      bore, bore_in, figures, evidence]
    required: [code, line, maker, form, availability, description, kind, expansion, lock, seal_type, bore,
      bore_in, figures]
  KeptApart:
    positional: [code, rows, other, other_rows, grade, weaker, losses, reason]
    required: [code, rows, other, other_rows, grade, weaker, losses, reason]
  Life:
    positional: [code, equivalent_load_lbf, life_hours, ok, findings, steps, limits, line, unchecked,
      relubrication, no_relubrication_reason, shaft_tolerance]
    required: [code, equivalent_load_lbf, life_hours, ok, findings]
  LifeCurve:
    positional: [code, load, points, duty_point, required_hours]
    required: [code, load, points, duty_point, required_hours]
  Limit:
    positional: [name, value, limit, unit, used, source]
    required: [name, value, limit, unit, used, source]
  LintReport:
    positional: [ok, lines, findings, reference_lines]
    required: [ok, lines, findings]
  LoadDirection:
    positional: [kind, angle_deg, spread_deg]
    required: [kind]
  Match:
    positional: [code, line, grade, differences, findings, bore_in, weaker, usable_spacing_in, life_hours,
      outline, compared, losses, shim_in, paired, deviation_in]
    required: [code, line, grade, differences, findings, bore_in, weaker, usable_spacing_in, life_hours,
      outline]
  MeasuredValue:
    positional: [least, most, codes, text]
    required: [least, most, codes]
  MeasuringGuide:
    positional: [housing, bolts, keywords, svg]
    required: [housing, bolts, keywords, svg]
  NewCatalog:
    positional: [line, folder, files, code]
    required: [line, folder, files, code]
  NextMeasurement:
    positional: [name, label, unit, how, values]
    required: [name, label, unit, how, values]
  Options:
    positional: [line, fields, code, example, pending, conflict, findings]
    required: [line, fields, code, example, pending, conflict, findings]
  OrderLine:
    positional: [text, verdict, quantity, findings, is_clear, article]
    required: [text, verdict, quantity, findings, is_clear, article]
  OtherMaker:
    positional: [maker, code, description, kind, bore_in]
    required: [maker, code, description, kind, bore_in]
  OtherReading:
    positional: [line, code]
    required: [line, code]
  Outline:
    positional: [code, line, description, kind, bore_in, dimensions, evidence]
    required: [code, line, description, kind, bore_in, dimensions]
  PairedUnit:
    positional: [bearing, code, role, status, radial_lbf, thrust_lbf, life_hours, limits]
    required: [bearing, code, role, status, radial_lbf, thrust_lbf, life_hours]
  Point:
    positional: [load_lbf, life_hours, ok]
    required: [load_lbf, life_hours, ok]
  Reaction:
    positional: [bearing, at_in, radial_lbf, thrust_lbf, direction, load_direction]
    required: [bearing, at_in, radial_lbf, thrust_lbf, direction, load_direction]
  Relubrication:
    positional: [interval, min_days, max_days, running_hours, amount, amount_oz, grease, basis, source]
    required: [interval, min_days, max_days, running_hours, amount, amount_oz, grease, basis, source]
  ReplacedUnit:
    positional: [code, rows, grade, weaker, to_check]
    required: [code, rows, grade, weaker, to_check]
  Requirement:
    positional: [key, text]
    required: [key, text]
  Rows:
    positional: [rows, findings]
    required: []
  Segment:
    positional: [name, label, value, meaning, start, end]
    required: [name, label, value, meaning, start, end]
  SelectedRow:
    positional: [candidates, findings, total, unconfirmed, bearing_loads_lbf, shaft_growth_in, steps,
      conflict, changes, why_not, row]
    required: [candidates, findings, total, unconfirmed, bearing_loads_lbf, shaft_growth_in, steps, conflict,
      changes, why_not, row]
    keywords: [why_first, unknown_figure, shaft]
  Selection:
    positional: [candidates, findings, total, unconfirmed, bearing_loads_lbf, shaft_growth_in, steps,
      conflict, changes, why_not]
    required: [candidates, findings, total, unconfirmed, bearing_loads_lbf, shaft_growth_in, steps, conflict,
      changes, why_not]
    keywords: [why_first, unknown_figure, shaft]
  ShaftCheck:
    positional: [min_diameter_in, deflection_in, slope_deg, min_bore_in, misalignment_limit_deg, critical_speed_rpm,
      thick_enough, limits]
    required: [min_diameter_in, deflection_in, slope_deg, min_bore_in, misalignment_limit_deg, critical_speed_rpm,
      thick_enough]
  ShaftDiagram:
    positional: [span_in, bore_in, body_diameter_in, min_diameter_in, min_bore_in, critical_at_in, loads,
      reactions, points, steps, findings]
    required: [span_in, bore_in, body_diameter_in, min_diameter_in, min_bore_in, critical_at_in, loads,
      reactions, points, steps, findings]
  ShaftLoad:
    positional: [name, type, at_in, force_lbf, direction, thrust_lbf, torque_in_lbf, diameter_in, width_in,
      standstill]
    required: [name, type, at_in, force_lbf, direction, thrust_lbf, torque_in_lbf, diameter_in, width_in,
      standstill]
  ShaftPoint:
    positional: [at_in, moment_in_lbf, torque_in_lbf, deflection_in, up_in, right_in]
    required: [at_in, moment_in_lbf, torque_in_lbf, deflection_in, up_in, right_in]
  ShaftTolerance:
    positional: [upper_in, lower_in, iso_class, source]
    required: [upper_in, lower_in, iso_class, source]
  Spare:
    positional: [name, code, note, source]
    required: [name, code, note, source]
  Step:
    positional: [label, value, unit, formula, source]
    required: [label, value, unit, formula, source]
  StockColumns:
    positional: [code, stock_number, quantity, unit_cost, value]
    required: [code, stock_number, quantity, unit_cost, value]
  StockCorrection:
    positional: [id, kind, row, column, heading, old, new, reason]
    required: [id, kind, row, column, heading, old, new, reason]
  StockFinding:
    positional: [row, kind, rule, severity, message, source, stock_number, input, suggestions, listed]
    required: [row, kind, rule, severity, message, source, stock_number, input, suggestions, listed]
  StockGroup:
    positional: [kind, rows, quantity, keep, keep_row, value, description, reason, total, members, replaces,
      notes]
    required: [kind, rows, quantity, keep, keep_row, value, description, reason, total, members]
  StockReview:
    positional: [groups, findings, corrections, kept_apart, totals, units, sheet, columns, file_findings]
    required: [groups, findings, corrections, kept_apart, totals, units, sheet, columns, file_findings]
  StockRow:
    positional: [row, stock_number, input, description, maker, location, status, line, code, is_other_maker,
      quantity, unit_cost, value, currency]
    required: [row, stock_number, input, description, maker, location, status, line, code, is_other_maker,
      quantity, unit_cost, value, currency]
  StockTotal:
    positional: [row_count, quantity, value, currency, rows_without_quantity, rows_without_value]
    required: [row_count, quantity, value, currency, rows_without_quantity, rows_without_value]
  StockTotals:
    positional: [rows, our_rows, other_maker_rows, items_saved, units, duplicates, replaceable, grouped,
      with_findings]
    required: [rows, our_rows, other_maker_rows, items_saved, units, duplicates, replaceable, grouped,
      with_findings]
  Unsearched:
    positional: [line, name, codes]
    required: [line, name, codes]
  Verdict:
    positional: [input, status, availability, line, code, bore_in, fields, findings, suggestions, other_readings,
      form]
    required: [input, status]
    keywords: [other_maker]
  WhyNot:
    positional: [code, offered, findings]
    required: [code, offered, findings]
  check:
    positional: [text, line]
    required: [text]
  check_duty:
    positional: [text, application]
    required: [text]
  check_file:
    positional: [path]
    required: [path]
    keywords: [column, sheet, line, encoding, output]
  compare:
    positional: [old, new]
    required: [old, new]
    keywords: [old_line, new_line, bolt_spacing]
  draw:
    positional: [text, line]
    required: [text]
    keywords: [format, units, against, against_line]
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
    keywords: [same_housing, metric, inch, to, bolt_spacing, limit]
  interchange_file:
    positional: [path]
    required: [path]
    keywords: [column, sheet, line, encoding, output]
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
    keywords: [strict]
  measuring_guide:
    positional: [housing, bolts]
    required: [housing]
  new_catalog:
    positional: [name, folder]
    required: [name, folder]
  options:
    positional: [line, choices]
    required: [line]
    keywords: [form]
  read_order:
    positional: [text, line]
    required: [text]
  review_stock:
    positional: [path]
    required: [path]
    keywords: [column, sheet, line, encoding, quantity_column, cost_column, value_column, output, accept]
  select:
    positional: []
    required: []
    keywords: [limit, why_not]
  select_file:
    positional: [path]
    required: [path]
    keywords: [sheet, encoding, output, limit]
  select_for:
    positional: [application]
    required: [application]
    keywords: [limit, why_not]
  shaft_diagram:
    positional: [application]
    required: []
  show:
    positional: [text, line, rpm]
    required: [text]
  to_json:
    positional: [result]
    required: [result]
  use_catalogs:
    positional: []
    required: []
keywords:
  ApplicationKeywords: [radial, thrust, rpm, hours, fit, shock, shock_frequency, reliability, temperature,
    environment, vertical, oscillation, load_angle, format, name, project, bore, min_bore, max_bore, bore_system,
    housing, element, split, bolts, lock, seal, caps, expansion, travel, min_centre_height, max_centre_height,
    bolt_spacing, min_spacing, max_spacing, line, maker, unconfirmed, service, cycle, standstill_load,
    loads, fixed_bearing, span, shaft_length, temperature_rise, torque, shaft_diameter, shaft_steel, no_shaft_check,
    shaft_check, min_center_height, max_center_height]
  DutyKeywords: [radial, thrust, rpm, hours, fit, shock, shock_frequency, reliability, temperature, environment,
    vertical, oscillation, load_angle]
  InterchangeKeywords: [radial, thrust, rpm, hours, fit, shock, shock_frequency, reliability, temperature,
    environment, vertical, oscillation, load_angle, bore, housing, bolts, expansion, centre_height, cross_spacing,
    bolt_size, bolt_square, bolt_circle, pilot_diameter, outside_diameter, slot_width, guide_spacing,
    tolerance]
words:
  Availability: [listed, sold, derived]
  Grade: [bolt-on, same-housing, likely, series, near]
  Loss: [through-shaft, expansion, location, spring, split, corrosion-resistance, duty, frame-load, speed,
    temperature, seal, lock, caps, option]
  Severity: [error, warning, note]
  Status: [valid, incomplete, obsolete, unconfirmed, invalid, unknown]
commands:
  check:
    with_value: [--column, --file, --sheet, --encoding, --output, --line, --units, --catalog]
    switches: [--summary, --json]
  show:
    with_value: [--rpm, --line, --units, --catalog]
    switches: [--all, --json]
  draw:
    with_value: [--output, --against, --against-line, --line, --units, --catalog]
    switches: [--json]
  life:
    with_value: [--radial, --thrust, --load-angle, --rpm, --hours, --fit, --shock, --shock-frequency,
      --reliability, --temperature, --environment, --oscillation, --line, --units, --catalog]
    switches: [--vertical, --json]
  select:
    with_value: [--application, --bore, --min-bore, --max-bore, --bore-system, --housing, --element, --bolts,
      --lock, --seal, --caps, --travel, --min-centre-height, --min-center-height, --max-centre-height,
      --max-center-height, --bolt-spacing, --min-spacing, --max-spacing, --maker, --service, --span, --load,
      --phase, --fixed-bearing, --shaft-length, --temperature-rise, --torque, --shaft-diameter, --shaft-steel,
      --standstill-load, --why-not, --limit, --file, --sheet, --encoding, --output, --radial, --thrust,
      --load-angle, --rpm, --hours, --fit, --shock, --shock-frequency, --reliability, --temperature, --environment,
      --oscillation, --line, --units, --catalog]
    switches: [--split, --expansion, --no-shaft-check, --unconfirmed, --vertical, --json]
  options:
    with_value: [--form, --line, --units, --catalog]
    switches: [--why, --json]
  interchange:
    with_value: [--column, --to, --against, --bolt-spacing, --limit, --bore, --housing, --bolts, --centre-height,
      --center-height, --bolt-size, --cross-spacing, --bolt-square, --bolt-circle, --pilot-diameter, --outside-diameter,
      --slot-width, --guide-spacing, --tolerance, --file, --sheet, --encoding, --output, --radial, --thrust,
      --load-angle, --rpm, --hours, --fit, --shock, --shock-frequency, --reliability, --temperature, --environment,
      --oscillation, --line, --units, --catalog]
    switches: [--same-housing, --metric, --inch, --expansion, --vertical, --json]
  stock:
    with_value: [--output, --accept, --column, --quantity-column, --cost-column, --value-column, --sheet,
      --encoding, --line, --units, --catalog]
    switches: [--json]
  serve:
    with_value: [--port, --host, --catalog]
    switches: []
  catalog new:
    with_value: []
    switches: [--json]
  catalog lint:
    with_value: [--line, --units, --catalog]
    switches: [--strict, --json]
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
      environment, vertical, oscillation, load_angle]
  GET /api/select:
    required: []
    optional: [name, project, bore, min_bore, max_bore, bore_system, housing, element, split, bolts, lock,
      seal, caps, expansion, travel, min_centre_height, max_centre_height, bolt_spacing, min_spacing,
      max_spacing, line, maker, unconfirmed, radial, thrust, rpm, hours, service, fit, shock, shock_frequency,
      reliability, temperature, environment, vertical, oscillation, load_angle, standstill_load, cycle,
      span, loads, fixed_bearing, shaft_length, temperature_rise, torque, shaft_diameter, shaft_steel,
      no_shaft_check, shaft_check, limit, why_not]
  POST /api/select:
    required: []
    optional: []
  GET /api/shaft:
    required: []
    optional: [name, project, bore, min_bore, max_bore, bore_system, housing, element, split, bolts, lock,
      seal, caps, expansion, travel, min_centre_height, max_centre_height, bolt_spacing, min_spacing,
      max_spacing, line, maker, unconfirmed, radial, thrust, rpm, hours, service, fit, shock, shock_frequency,
      reliability, temperature, environment, vertical, oscillation, load_angle, standstill_load, cycle,
      span, loads, fixed_bearing, shaft_length, temperature_rise, torque, shaft_diameter, shaft_steel,
      no_shaft_check, shaft_check]
  POST /api/shaft:
    required: []
    optional: []
  GET /api/life-curve:
    required: [code]
    optional: [name, project, bore, min_bore, max_bore, bore_system, housing, element, split, bolts, lock,
      seal, caps, expansion, travel, min_centre_height, max_centre_height, bolt_spacing, min_spacing,
      max_spacing, line, maker, unconfirmed, radial, thrust, rpm, hours, service, fit, shock, shock_frequency,
      reliability, temperature, environment, vertical, oscillation, load_angle, standstill_load, cycle,
      span, loads, fixed_bearing, shaft_length, temperature_rise, torque, shaft_diameter, shaft_steel,
      no_shaft_check, shaft_check]
  GET /api/options:
    required: [line]
    optional: [form]
  GET /api/interchange:
    required: []
    optional: [code, line, same_housing, metric, inch, to, bolt_spacing, limit, bore, housing, bolts,
      expansion, centre_height, cross_spacing, bolt_size, bolt_square, bolt_circle, pilot_diameter, outside_diameter,
      slot_width, guide_spacing, tolerance, radial, thrust, rpm, hours, fit, shock, shock_frequency, reliability,
      temperature, environment, vertical, oscillation, load_angle]
  GET /api/compare:
    required: [old, new]
    optional: [old_line, new_line, bolt_spacing, radial, thrust, rpm, hours, fit, shock, shock_frequency,
      reliability, temperature, environment, vertical, oscillation, load_angle]
  GET /api/vocabulary:
    required: []
    optional: []
  GET /api/check-duty:
    required: [code]
    optional: [name, project, bore, min_bore, max_bore, bore_system, housing, element, split, bolts, lock,
      seal, caps, expansion, travel, min_centre_height, max_centre_height, bolt_spacing, min_spacing,
      max_spacing, line, maker, unconfirmed, radial, thrust, rpm, hours, service, fit, shock, shock_frequency,
      reliability, temperature, environment, vertical, oscillation, load_angle, standstill_load, cycle,
      span, loads, fixed_bearing, shaft_length, temperature_rise, torque, shaft_diameter, shaft_steel,
      no_shaft_check, shaft_check]
  GET /api/application-file:
    required: []
    optional: [name, project, bore, min_bore, max_bore, bore_system, housing, element, split, bolts, lock,
      seal, caps, expansion, travel, min_centre_height, max_centre_height, bolt_spacing, min_spacing,
      max_spacing, line, maker, unconfirmed, radial, thrust, rpm, hours, service, fit, shock, shock_frequency,
      reliability, temperature, environment, vertical, oscillation, load_angle, standstill_load, cycle,
      span, loads, fixed_bearing, shaft_length, temperature_rise, torque, shaft_diameter, shaft_steel,
      no_shaft_check, shaft_check, file_type]
  POST /api/application-file:
    required: []
    optional: [file_name]
  GET /api/drawing:
    required: [code]
    optional: [line, format, units, against, against_line]
  GET /api/measuring-guide:
    required: [housing]
    optional: [bolts]
  POST /api/order-lines:
    required: []
    optional: []
  POST /api/order-list:
    required: []
    optional: []
  GET /api/progress:
    required: [ticket]
    optional: []
  POST /api/check-file:
    required: []
    optional: []
  POST /api/stock:
    required: []
    optional: []
  POST /api/stock-workbook:
    required: []
    optional: []
  POST /api/file-report:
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
    guide_spacing_in, travel_length_in, length_in, base_length_in, base_width_in, overall_height_in, axial_float_in,
    weight_lb, rating_lbf, comparable_rating_lbf, static_rating_lbf, max_rpm, overall_length_in, housing_width_in,
    foot_thickness_in, slot_length_in, bolt_hole_in, flange_width_in, flange_diameter_in, flange_thickness_in,
    pilot_length_in, face_to_centre_in, face_to_collar_in, centre_to_collar_in, foot_height_in, unknown,
    unproven]
  order list: [Item, Quantity, Code, Maker, Description, Status, Remarks]
stock_sheets:
  List: [Stock No, Description, Manufacturer, Mfr Part No, Bin, On Hand, UOM, Unit Cost]
  Summary: [What, Count, Quantity, Value]
  Duplicates: [Group, Action, Keep, Row, Stock number, As listed, Code, Maker, Description, Location,
    Quantity, Unit cost, Value, Why]
  Interchangeable: [Group, Action, Keep, Row, Stock number, As listed, Code, Maker, Description, Location,
    Quantity, Unit cost, Value, Fit, Kept unit's rating, Why, To check]
  Kept apart: [Row, Stock number, As listed, Code, Maker, Description, Location, Quantity, Unit cost,
    Value, Would fit, Its row, Why not]
  Findings: [Finding, Row, Stock number, As listed, Code, Maker, Description, Location, Quantity, Unit
      cost, Value, Reason, Suggestion]
  Corrections: [Id, Kind, Row, Column, Old, New, Outcome, Reason]
figures:
  ZA-2207:
    dimensions: [bolts, bolt_size, centre_height, spacing_min, spacing_max, length, base_length, base_width,
      overall_height, foot_thickness, slot_length, centre_to_collar, weight]
    ratings: [rating, static_rating, max_rpm, slip_factor, size_code, misalignment]
    maintenance: [shaft_undersize, shaft_undersize_severe, press_fit_min, press_fit_max, screw_size, screw_torque,
      clearance_min, clearance_max, high_speed, grease, grease_fill, grease_charge, grease_interval, outer_frequency,
      inner_frequency, cage_frequency, roller_frequency]
  P2B-207-C:
    dimensions: [bolts, bolt_size, centre_height, spacing_min, spacing_max, length, base_length, base_width,
      overall_height, foot_thickness, slot_length, centre_to_collar, weight]
    ratings: [rating, static_rating, max_rpm, min_temperature, max_temperature, slip_factor, size_code,
      misalignment]
    maintenance: [bore_oversize, grease_fitting]
  USRB5000-207:
    dimensions: [bolts, bolt_size, centre_height, spacing_min, spacing_max, length, base_length, base_width,
      overall_height, centre_to_collar, foot_height, weight, material, base_to_collar, collar_diameter]
    ratings: [rating, static_rating, max_rpm, min_temperature, max_temperature, x0, y0, peak_temperature,
      misalignment]
    maintenance: [shaft_tolerance, screw_torque, screw_hex, tightening, arrangement, grease, grease_charge,
      grease_interval_cool, grease_interval_warm, grease_interval_severe, outer_frequency, inner_frequency,
      cage_frequency, roller_frequency]
  NP-39:
    dimensions: [bolts, bolt_size, centre_height, spacing_min, spacing_max, base_length, base_width, overall_height,
      weight, material]
    ratings: [rating, static_rating, thrust_rating, max_rpm, min_temperature, max_temperature, slip_factor,
      series, misalignment, load_cap, progard_rpm, heatgard_rpm, heatgard_plus_rpm]
    maintenance: [shaft_undersize, bore_oversize, screw_thread, screw_key, screw_torque_min, screw_torque_max,
      grease, grease_charge, grease_interval_clean, grease_interval_dirty, fitting, balls, outer_frequency,
      inner_frequency, cage_frequency, roller_frequency]
  RPB-207-2:
    dimensions: [bolts, bolt_size, centre_height, spacing_min, spacing_max, base_length, base_width, overall_height,
      weight, material]
    ratings: [rating, comparable_rating, thrust_rating, max_rpm, min_temperature, max_temperature, single_row_rating,
      k, housing_thrust, max_load, peak_temperature, misalignment]
    maintenance: [shaft_undersize, bore_oversize, screw_thread, screw_hex, screw_torque_min, screw_torque_max,
      cap_bolt_torque, grease, grease_charge, grease_interval_clean, grease_interval_dirty, rollers, outer_frequency,
      inner_frequency, cage_frequency, roller_frequency]
  01 BCP 100mm GR:
    dimensions: [bolts, bolt_size, centre_height, spacing_min, spacing_max, length, base_length, base_width,
      overall_height, foot_thickness, weight]
    ratings: [rating, static_rating, thrust_rating, max_rpm, max_dn, min_temperature, max_temperature,
      normal_temperature]
    maintenance: [seal_fitted, shaft_tolerance, close_shaft_tolerance, shaft_finish, abutment_step, abutment_fillet,
      clamp_screw, clamp_torque, clamp_key, joint_screw, joint_torque, radial_screw, radial_torque, side_screw,
      side_torque, cap_screw, cap_torque, grease, grease_pack, grease_fill, grease_charge, grease_interval]
  SF-16:
    dimensions: [bolts, bolt_size, bolt_square, flange_width, weight]
    ratings: [rating, static_rating, thrust_rating, max_rpm, min_temperature, max_temperature, slip_factor,
      series, misalignment, load_cap, safegard_rpm, ultragard_rpm, heatgard_rpm, heatgard_ultra_rpm]
    maintenance: [shaft_undersize, bore_oversize, screw_thread, screw_key, screw_torque_min, screw_torque_max,
      grease, grease_charge, grease_interval_clean, grease_interval_dirty, fitting, balls, outer_frequency,
      inner_frequency, cage_frequency, roller_frequency]
  ZHT8-5207-12:
    dimensions: [bolts, bolt_size, centre_height, spacing_min, spacing_max, travel_length, length, base_length,
      base_width, overall_height, centre_to_collar, weight, screw_thread]
    ratings: [rating, static_rating, frame_load, max_rpm, slip_factor, size_code, misalignment]
    maintenance: [shaft_undersize, shaft_undersize_severe, press_fit_min, press_fit_max, screw_size, screw_torque,
      clearance_min, clearance_max, high_speed, grease, grease_fill, grease_charge, grease_interval, outer_frequency,
      inner_frequency, cage_frequency, roller_frequency]
