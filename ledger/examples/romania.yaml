# ro-tso: the controllable costs of 2005 to 2007 are the study case in the Romanian regulator's (ANRE)
# paper on the transmission revenue cap, in real terms. Everything else is invented.
- {type: operator, operator: ro-tso, decided_on: 2004-01-05, rulebook: ro-anre-tso, currency: RON,
   name: ANRE's example TSO}
- type: period
  operator: ro-tso
  decided_on: 2004-12-01
  year: 2005
  years: 3
  values: {R_REFERENCE: 260, X: 1%, CC_REFERENCE: 100, CC_X: 1%, WACC: 7%, I_PLANNED: 60, D_PLANNED: 34,
           OPEX_NONCON: 12, L: 50, CON: 8, CBT: 6, ASSET_LIFE: {opening: 25, lines: 40}}
- &asset {type: investment, operator: ro-tso, decided_on: 2004-12-01, year: 2004, values: {INVESTMENT: {opening: 800}}}
- &update {type: annual-update, operator: ro-tso, decided_on: 2004-12-15, year: 2005, values: {IPC: 7%}}
- {<<: *update, decided_on: 2005-12-15, year: 2006, values: {IPC: 5.8%}}
- &report {type: revenue-report, operator: ro-tso, basis: actual, decided_on: 2006-03-31, year: 2005,
           values: {CC_ACTUAL: 94, REVENUE: 287, CON_ACTUAL: 3, CBT_ACTUAL: 7.5, CA_ACTUAL: 8}}
- {<<: *asset, decided_on: 2006-03-31, year: 2005, values: {INVESTMENT: {lines: 45}}}
- {<<: *update, decided_on: 2006-12-15, year: 2007, values: {IPC: 3.7%}}
- {<<: *report, decided_on: 2007-03-31, year: 2006, values: {CC_ACTUAL: 84, REVENUE: 261}}
- {<<: *asset, decided_on: 2007-03-31, year: 2006, values: {INVESTMENT: {lines: 55}}}
- type: period
  operator: ro-tso
  decided_on: 2007-12-01
  year: 2008
  years: 3
  values: {X: 1%, IPC: 4%, WACC: 7.5%, I_PLANNED: 70, D_PLANNED: 38, OPEX_NONCON: 14, CON: 7, CBT: 7,
           VOLUME: 50, LOSS_CAP: 2.5%, LOSS_PRICE: 48, ASSET_LIFE: {lines: 40}}
- {<<: *report, decided_on: 2008-03-31, year: 2007, values: {CC_ACTUAL: 89, REVENUE: 298}}
- {<<: *asset, decided_on: 2008-03-31, year: 2007, values: {INVESTMENT: {lines: 62}}}
- &printed {type: publication, operator: ro-tso, decided_on: 2008-06-30, source: "ANRE, section 3.2", year: 2005,
            values: {CC_FORECAST: 99, CC_GAIN: 5}}
- {<<: *printed, year: 2006, values: {CC_FORECAST: 98, CC_GAIN: 14}}
- {<<: *printed, year: 2007, values: {CC_FORECAST: 97, CC_GAIN: 8, CC_X_NEXT: 2.8%, CC_REFERENCE_NEXT: 101}}
