# Avista's deferred gas costs, from its monthly reports to the Idaho Public Utilities Commission.
# The figures are model-transcribed from scanned text, the formula is inferred, and the dates are invented.
- {type: operator, operator: avista, decided_on: 2010-03-01, rulebook: rulebooks/gas-cost-deferral.yaml,
   currency: USD, name: "Avista, Idaho gas", note: Figures model-transcribed; formula inferred; dates invented}
- {type: period, operator: avista, decided_on: 2010-03-01, year: 2010, years: 1, values: {RATE: 1%},
   source: "Idaho Public Utilities Commission, Order 32403"}
- {type: determination, operator: avista, decided_on: 2010-03-01, year: 2010, values: {GAS_OPENING: -6944976.47},
   source: &reports "Avista's monthly reports, account 191000"}
- {type: revenue-report, operator: avista, decided_on: 2010-04-15, year: 2010, basis: actual,
   source: *reports, values: {DEFERRED/2010-03: 994970.38}}
- {type: revenue-report, operator: avista, decided_on: 2010-05-15, year: 2010, basis: actual,
   source: *reports, values: {DEFERRED/2010-04: 744498.54}}
- {type: revenue-report, operator: avista, decided_on: 2010-06-15, year: 2010, basis: actual,
   source: *reports, values: {DEFERRED/2010-05: 560570.59}}
- {type: revenue-report, operator: avista, decided_on: 2010-07-15, year: 2010, basis: actual,
   source: *reports, values: {DEFERRED/2010-06: 335701.57}}
- {type: revenue-report, operator: avista, decided_on: 2010-08-15, year: 2010, basis: actual,
   source: *reports, values: {DEFERRED/2010-07: 264829.14}}
- {type: revenue-report, operator: avista, decided_on: 2010-09-15, year: 2010, basis: actual,
   source: *reports, values: {DEFERRED/2010-08: 273923.43}}
- {type: revenue-report, operator: avista, decided_on: 2010-10-15, year: 2010, basis: actual,
   source: *reports, values: {DEFERRED/2010-09: 348647.02}}
- type: publication
  operator: avista
  decided_on: 2010-10-15
  year: 2010
  source: *reports
  values:
    GAS_MONTH_CLOSING:
      2010-03: -5955379.00
      2010-04: -5215533.07
      2010-05: -4659075.19
      2010-06: -4327116.31
      2010-07: -4065782.75
      2010-08: -3795133.34
      2010-09: -3449503.66
