# The keys of each result of release 0.1.0, and what they hold. Any of them may be null.
# This is a record of that release: do not edit it.
Verdict: {input: text, status: text, availability: text, line: text, code: text, bore_in: number,
  fields: list of Segment, findings: list of Finding, suggestions: list of text, other_readings: list
    of OtherReading, form: text}
Segment: {name: text, label: text, value: text, meaning: text, start: number, end: number}
Finding: {rule: text, severity: text, message: text, source: text, fields: list of text}
OtherReading: {line: text, code: text}
Found: {input: text, status: text, availability: text, line: text, code: text, bore_in: number, fields: list
    of Segment, findings: list of Finding, suggestions: list of text, other_readings: list of OtherReading,
  form: text, start: number, end: number, aside: flag}
Datasheet: {input: text, status: text, availability: text, line: text, code: text, bore_in: number,
  fields: list of Segment, findings: list of Finding, suggestions: list of text, other_readings: list
    of OtherReading, form: text, description: text, dimensions: map of Figure, ratings: map of Figure,
  spares: list of Spare, caps: list of CapOption, fits: list of Fit, maintenance: map of Figure, rpm: number,
  frequencies_hz: Frequencies}
Figure: {label: text, value: any, unit: text, source: text, printed_unit: text, doubt: text}
Spare: {name: text, code: text, note: text, source: text}
CapOption: {caps: text, meaning: text, code: text, findings: list of Finding}
Fit: {housing: text, codes: list of text}
Frequencies: {outer: number, inner: number, cage: number, roller: number}
Life: {code: text, equivalent_load_lbf: number, life_hours: number, ok: flag, findings: list of Finding,
  steps: list of Step, limits: list of Limit, line: text}
Step: {label: text, value: number, unit: text, formula: text, source: text}
Limit: {name: text, value: number, limit: number, unit: text, used: number, source: text}
Selection: {candidates: list of Candidate, findings: list of Finding, total: number, unconfirmed: number,
  bearing_loads_lbf: list of number, shaft_growth_in: number, steps: list of Step, conflict: list
    of Requirement, changes: list of Change, why_not: WhyNot}
Candidate: {code: text, line: text, bore_in: number, life_hours: number, findings: list of Finding,
  status: text, availability: text, description: text, bore: text, kind: text, nearest_limit: Limit,
  seal_reason: text, pair: list of PairedUnit, equivalent_load_lbf: number, steps: list of Step, limits: list
    of Limit}
PairedUnit: {bearing: text, code: text, role: text, status: text, radial_lbf: number, thrust_lbf: number,
  life_hours: number}
Requirement: {key: text, text: text}
Change: {message: text, set: map of text, example: text}
WhyNot: {code: text, offered: flag, findings: list of Finding}
LifeCurve: {code: text, load: text, points: list of Point, duty_point: Point, required_hours: number}
Point: {load_lbf: number, life_hours: number, ok: flag}
Options: {line: text, fields: map of FieldOptions, code: text, example: text, pending: list of text,
  conflict: list of text, findings: list of Finding}
FieldOptions: {label: text, role: text, chosen: text, values: list of text, excluded: map of Finding,
  meanings: map of text, order: list of text}
Interchange: {input: text, status: text, code: text, line: text, matches: list of Match, findings: list
    of Finding, life_hours: number, outline: Outline, total: number, unconfirmed: list of Match, rejected: list
    of Match, suggestions: list of text}
Match: {code: text, line: text, grade: text, differences: list of Difference, findings: list of Finding,
  bore_in: number, weaker: flag, usable_spacing_in: list of number, life_hours: number, outline: Outline}
Difference: {name: text, label: text, old: any, new: any, unit: text, mounting: flag, message: text}
Outline: {code: text, line: text, description: text, kind: text, bore_in: number, dimensions: map
    of number}
Comparison: {grade: text, old: Outline, new: Outline, differences: list of Difference, findings: list
    of Finding, weaker: flag, usable_spacing_in: list of number, old_life_hours: number, new_life_hours: number}
LintReport: {ok: flag, lines: list of text, findings: list of Fault}
Fault: {rule: text, severity: text, message: text, source: text, fields: list of text, line: text,
  file: text, place: text}
Correction: {line: text, table: text, row: text, column: text, kind: text, printed: text, value: text,
  doubtful: flag, why: text, source: text}
Item: {code: text, line: text, maker: text, form: text, availability: text, description: text, kind: text,
  expansion: text, lock: text, seal_type: text, bore: text, bore_in: number, figures: map of number}
CheckedRow: {input: text, status: text, availability: text, line: text, code: text, bore_in: number,
  fields: list of Segment, findings: list of Finding, suggestions: list of text, other_readings: list
    of OtherReading, form: text, row: number, duplicate_of: number}
InterchangedRow: {input: text, status: text, code: text, line: text, matches: list of Match, findings: list
    of Finding, life_hours: number, outline: Outline, total: number, unconfirmed: list of Match, rejected: list
    of Match, suggestions: list of text, row: number, duplicate_of: number}
SelectedRow: {candidates: list of Candidate, findings: list of Finding, total: number, unconfirmed: number,
  bearing_loads_lbf: list of number, shaft_growth_in: number, steps: list of Step, conflict: list
    of Requirement, changes: list of Change, why_not: WhyNot, row: number}
Summary: {sheet: text, column: text, total: number, statuses: map of number, duplicates: number, findings: list
    of Finding, rows: list of SummaryRow}
SummaryRow: {row: number, input: text, status: text, line: text, code: text, findings: list of Finding,
  suggestions: list of text, duplicate_of: number, needs_a_look: flag}
Problem: {message: text, field: text}
Vocabulary: {lines: list of ProductLine, choices: map of list of text, loads: map of list of text,
  dimensions: map of text, largest_upload_bytes: number, most_uploaded_rows: number}
ProductLine: {id: text, name: text, maker: text, catalog: text}
