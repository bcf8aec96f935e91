# kassel and elmshorn: the Bundesnetzagentur's revenue caps for two electricity networks, 2024 to 2028, from
# Anlage 1 of its decisions BK8-21-03572 and BK8-21-00148. The figures are model-transcribed from scans' OCR text.
- &firm {type: operator, operator: kassel, decided_on: 2024-06-07, rulebook: de-aregv, currency: EUR,
         name: Kassel (BK8-21-03572), note: Model-transcribed from a scan's OCR text}
- {<<: &kassel {operator: kassel, decided_on: 2024-06-07, source: "Bundesnetzagentur, BK8-21-03572, Anlage 1"},
   type: base-year-audit, year: 2021, values: {COST: 52435965, CPNC: 18435968, CPI: 103.1}}
- {<<: *kassel, type: period, year: 2024, years: 5, base_year: 2021, values: {EFFICIENCY: 97.28%, PF: 0}}
- {<<: *kassel, type: annual-update, year: 2024, values: {KKAB: 1497173, CPI: 110.2}}
- {<<: *kassel, type: annual-update, year: 2025, values: {KKAB: 2099586, CPI: 117.8}}
- {<<: *kassel, type: annual-update, year: 2026, values: {KKAB: 2794818, CPI: 125.9}}
- {<<: *kassel, type: annual-update, year: 2027, values: {KKAB: 3366273, CPI: 134.6},
   note: "KKAB is illegible, and was worked back from the other printed lines"}
- {<<: *kassel, type: annual-update, year: 2028, values: {KKAB: 4000316, CPI: 143.9}}
- {<<: *kassel, type: publication, year: 2024, values: {RC: 52988113}}
- {<<: *kassel, type: publication, year: 2025, values: {RC: 54488177}}
- {<<: *kassel, type: publication, year: 2026, values: {RC: 55920110}}
- {<<: *kassel, type: publication, year: 2027, values: {RC: 57558920}}
- {<<: *kassel, type: publication, year: 2028, values: {RC: 59168586}}

- {<<: *firm, operator: elmshorn, decided_on: 2024-06-18, name: Elmshorn (BK8-21-00148)}
- {<<: &elmshorn {operator: elmshorn, decided_on: 2024-06-18, source: "Bundesnetzagentur, BK8-21-00148, Anlage 1"},
   type: base-year-audit, year: 2021, values: {COST: 14972175, CPNC: 7406758, CPI: 103.1}}
- {<<: *elmshorn, type: period, year: 2024, years: 5, base_year: 2021, values: {EFFICIENCY: 91.81%, PF: 0}}
- {<<: *elmshorn, type: annual-update, year: 2024, values: {KKAB: 398391, CPI: 110.2}}
- {<<: *elmshorn, type: annual-update, year: 2025, values: {KKAB: 522133, CPI: 117.8}}
- {<<: *elmshorn, type: annual-update, year: 2026, values: {KKAB: 659606, CPI: 125.9}}
- {<<: *elmshorn, type: annual-update, year: 2027, values: {KKAB: 761957, CPI: 134.6}}
- {<<: *elmshorn, type: annual-update, year: 2028, values: {KKAB: 888695, CPI: 143.9}}
- {<<: *elmshorn, type: publication, year: 2024, values: {RC: 14941862}}
- {<<: *elmshorn, type: publication, year: 2025, values: {RC: 15190637}}
- {<<: *elmshorn, type: publication, year: 2026, values: {RC: 15425354}}
- {<<: *elmshorn, type: publication, year: 2027, values: {RC: 15706914}}
- {<<: *elmshorn, type: publication, year: 2028, values: {RC: 15962456}}
