# The keys of each result of release a6934ee, and what they hold. Any of them may be null.
# This is a record of that release: do not edit it.
Candidate: {code: text, line: text, bore_in: number, life_hours: number, findings: list of Finding, status: text,
  availability: text, description: text, bore: text, kind: text, nearest_limit: Limit, seal_reason: text,
  pair: list of PairedUnit, equivalent_load_lbf: number, steps: list of Step, limits: list of Limit, unchecked: list
    of text, system_life_hours: number, shaft: ShaftCheck, relubrication: Relubrication, no_relubrication_reason: text,
  shaft_tolerance: ShaftTolerance, conditions: list of ConditionCheck}
Finding: {rule: text, severity: text, message: text, source: text, fields: list of text}
Limit: {name: text, value: number, limit: number, unit: text, used: number, source: text}
PairedUnit: {bearing: text, code: text, role: text, status: text, radial_lbf: number, thrust_lbf: number,
  life_hours: number, limits: list of Limit}
Step: {label: text, value: number, unit: text, formula: text, source: text}
ShaftCheck: {min_diameter_in: number, deflection_in: number, slope_deg: number, min_bore_in: number, misalignment_limit_deg: number,
  critical_speed_rpm: number, thick_enough: flag, limits: list of Limit}
Relubrication: {interval: text, min_days: number, max_days: number, running_hours: number, amount: text,
  amount_oz: number, grease: text, basis: text, source: text}
ShaftTolerance: {upper_in: number, lower_in: number, iso_class: text, source: text}
ConditionCheck: {name: text, needed: text, available: text, met: flag, source: text}
CapOption: {caps: text, meaning: text, code: text, findings: list of Finding}
Change: {message: text, set: map of text, example: text}
CheckedRow: {input: text, status: text, availability: text, line: text, code: text, bore_in: number, fields: list
    of Segment, findings: list of Finding, suggestions: list of text, other_readings: list of OtherReading,
  form: text, other_maker: OtherMaker, row: number, duplicate_of: number}
Segment: {name: text, label: text, value: text, meaning: text, start: number, end: number}
OtherReading: {line: text, code: text}
OtherMaker: {maker: text, code: text, description: text, kind: text, bore_in: number}
Comparison: {grade: text, old: Outline, new: Outline, differences: list of Difference, findings: list
    of Finding, weaker: flag, usable_spacing_in: list of number, old_life_hours: number, new_life_hours: number,
  losses: list of text, shim_in: number}
Outline: {code: text, line: text, description: text, kind: text, bore_in: number, dimensions: map of number,
  evidence: map of text}
Difference: {name: text, label: text, old: any, new: any, unit: text, mounting: flag, message: text, old_evidence: text,
  new_evidence: text}
Correction: {line: text, table: text, row: text, column: text, kind: text, printed: text, value: text,
  doubtful: flag, why: text, source: text}
Datasheet: {input: text, status: text, availability: text, line: text, code: text, bore_in: number, fields: list
    of Segment, findings: list of Finding, suggestions: list of text, other_readings: list of OtherReading,
  form: text, other_maker: OtherMaker, description: text, dimensions: map of Figure, ratings: map of Figure,
  spares: list of Spare, caps: list of CapOption, fits: list of Fit, maintenance: map of Figure, rpm: number,
  frequencies_hz: Frequencies, roller_frequency_basis: text}
Figure: {label: text, value: any, unit: text, source: text, printed_unit: text, doubt: text, evidence: text}
Spare: {name: text, code: text, note: text, source: text}
Fit: {housing: text, codes: list of text}
Frequencies: {outer: number, inner: number, cage: number, roller: number}
Drawing: {code: text, format: text, content: text, dimensioned: list of text, notes: list of text, findings: list
    of Finding, against: text, differing: list of text}
DutyCheck: {code: text, ok: flag, findings: list of Finding, calculation: Candidate, steps: list of Step,
  shaft: ShaftDiagram, suggestions: list of text}
ShaftDiagram: {span_in: number, bore_in: number, body_diameter_in: number, min_diameter_in: number, min_bore_in: number,
  critical_at_in: number, loads: list of ShaftLoad, reactions: list of Reaction, points: list of ShaftPoint,
  steps: list of Step, findings: list of Finding}
ShaftLoad: {name: text, type: text, at_in: number, force_lbf: number, direction: LoadDirection, thrust_lbf: number,
  torque_in_lbf: number, diameter_in: number, width_in: number, standstill: flag}
LoadDirection: {kind: text, angle_deg: number, spread_deg: number}
Reaction: {bearing: text, at_in: number, radial_lbf: number, thrust_lbf: number, direction: LoadDirection,
  load_direction: LoadDirection}
ShaftPoint: {at_in: number, moment_in_lbf: number, torque_in_lbf: number, deflection_in: number, up_in: number,
  right_in: number}
Fault: {rule: text, severity: text, message: text, source: text, fields: list of text, line: text, file: text,
  place: text}
FieldOptions: {label: text, role: text, chosen: text, values: list of text, excluded: map of Finding,
  meanings: map of text, order: list of text}
Found: {input: text, status: text, availability: text, line: text, code: text, bore_in: number, fields: list
    of Segment, findings: list of Finding, suggestions: list of text, other_readings: list of OtherReading,
  form: text, other_maker: OtherMaker, start: number, end: number, aside: flag}
Interchange: {input: text, status: text, code: text, line: text, matches: list of Match, findings: list
    of Finding, life_hours: number, outline: Outline, total: number, unconfirmed: list of Match, rejected: list
    of Match, suggestions: list of text, uncompared: list of Match, tolerance_in: number, measure_next: list
    of NextMeasurement, nearest: list of Match, unsearched: list of Unsearched}
Match: {code: text, line: text, grade: text, differences: list of Difference, findings: list of Finding,
  bore_in: number, weaker: flag, usable_spacing_in: list of number, life_hours: number, outline: Outline,
  compared: flag, losses: list of text, shim_in: number, paired: flag, deviation_in: number}
NextMeasurement: {name: text, label: text, unit: text, how: text, values: list of MeasuredValue}
MeasuredValue: {least: number, most: number, codes: list of text, text: text}
Unsearched: {line: text, name: text, codes: list of text}
InterchangedRow: {input: text, status: text, code: text, line: text, matches: list of Match, findings: list
    of Finding, life_hours: number, outline: Outline, total: number, unconfirmed: list of Match, rejected: list
    of Match, suggestions: list of text, uncompared: list of Match, tolerance_in: number, measure_next: list
    of NextMeasurement, nearest: list of Match, unsearched: list of Unsearched, row: number, duplicate_of: number}
Item: {code: text, line: text, maker: text, form: text, availability: text, description: text, kind: text,
  expansion: text, lock: text, seal_type: text, bore: text, bore_in: number, figures: map of number, evidence: map
    of text}
KeptApart: {code: text, rows: list of number, other: text, other_rows: list of number, grade: text, weaker: flag,
  losses: list of text, reason: text}
Life: {code: text, equivalent_load_lbf: number, life_hours: number, ok: flag, findings: list of Finding,
  steps: list of Step, limits: list of Limit, line: text, unchecked: list of text, relubrication: Relubrication,
  no_relubrication_reason: text, shaft_tolerance: ShaftTolerance}
LifeCurve: {code: text, load: text, points: list of Point, duty_point: Point, required_hours: number}
Point: {load_lbf: number, life_hours: number, ok: flag}
LintReport: {ok: flag, lines: list of text, findings: list of Fault, reference_lines: list of text}
MeasuringGuide: {housing: text, bolts: number, keywords: list of text, svg: text}
NewCatalog: {line: text, folder: text, files: list of text, code: text}
Options: {line: text, fields: map of FieldOptions, code: text, example: text, pending: list of text, conflict: list
    of text, findings: list of Finding}
OrderLine: {text: text, verdict: Verdict, quantity: number, findings: list of Finding, is_clear: flag,
  article: text}
Verdict: {input: text, status: text, availability: text, line: text, code: text, bore_in: number, fields: list
    of Segment, findings: list of Finding, suggestions: list of text, other_readings: list of OtherReading,
  form: text, other_maker: OtherMaker}
ReplacedUnit: {code: text, rows: list of number, grade: text, weaker: flag, to_check: list of Finding}
Requirement: {key: text, text: text}
SelectedRow: {candidates: list of Candidate, findings: list of Finding, total: number, unconfirmed: number,
  bearing_loads_lbf: list of number, shaft_growth_in: number, steps: list of Step, conflict: list of Requirement,
  changes: list of Change, why_not: WhyNot, why_first: text, unknown_figure: number, shaft: ShaftDiagram,
  row: number}
WhyNot: {code: text, offered: flag, findings: list of Finding}
Selection: {candidates: list of Candidate, findings: list of Finding, total: number, unconfirmed: number,
  bearing_loads_lbf: list of number, shaft_growth_in: number, steps: list of Step, conflict: list of Requirement,
  changes: list of Change, why_not: WhyNot, why_first: text, unknown_figure: number, shaft: ShaftDiagram}
StockColumns: {code: text, stock_number: text, quantity: text, unit_cost: text, value: text}
StockCorrection: {id: text, kind: text, row: number, column: text, heading: text, old: text, new: text,
  reason: text}
StockFinding: {row: number, kind: text, rule: text, severity: text, message: text, source: text, stock_number: text,
  input: text, suggestions: list of text, listed: StockRow}
StockRow: {row: number, stock_number: text, input: text, description: text, maker: text, location: text,
  status: text, line: text, code: text, is_other_maker: flag, quantity: number, unit_cost: number, value: number,
  currency: text}
StockGroup: {kind: text, rows: list of number, quantity: number, keep: text, keep_row: number, value: number,
  description: text, reason: text, total: StockTotal, members: list of StockRow, replaces: list of ReplacedUnit,
  notes: list of Finding}
StockTotal: {row_count: number, quantity: number, value: number, currency: text, rows_without_quantity: list
    of number, rows_without_value: list of number}
StockReview: {groups: list of StockGroup, findings: list of StockFinding, corrections: list of StockCorrection,
  kept_apart: list of KeptApart, totals: StockTotals, units: list of StockRow, sheet: text, columns: StockColumns,
  file_findings: list of Finding}
StockTotals: {rows: number, our_rows: number, other_maker_rows: number, items_saved: number, units: StockTotal,
  duplicates: StockTotal, replaceable: StockTotal, grouped: StockTotal, with_findings: StockTotal}
FileReport: {summary: Summary, stock: StockReview, orderable: list of OrderableItem, headings: list of
    text, rows_needing_a_look: number, descriptions: map of text}
Summary: {sheet: text, column: text, total: number, statuses: map of number, duplicates: number, findings: list
    of Finding, rows: list of SummaryRow, groups: map of number}
SummaryRow: {row: number, input: text, status: text, line: text, code: text, findings: list of Finding,
  suggestions: list of text, duplicate_of: number, needs_a_look: flag, group: text, other_maker: OtherMaker}
OrderableItem: {code: text, line: text, quantity: number, row_count: number}
Vocabulary: {lines: list of ProductLine, choices: map of list of text, loads: map of list of text, dimensions: map
    of text, largest_upload_bytes: number, most_uploaded_rows: number, optional_load_keys: map of list
    of text, quantity_in_prose: text}
ProductLine: {id: text, name: text, maker: text, catalog: text}
Problem: {message: text, field: text}
OrderItem: {code: text, quantity: number, maker: text, description: text, status: text, is_other_makers: flag,
  findings: list of Finding}
