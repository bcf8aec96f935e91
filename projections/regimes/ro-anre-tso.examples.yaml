- name: ANRE's study case of controllable costs
  source: ANRE, paper on revenue cap regulation, section 3.2
  demo: romania
  operator: ro-tso
  printed:  # its next starting point mixes real and nominal costs, and is left out
    - {year: 2005, values: {CC_FORECAST: 99, CC_GAIN: 5}}
    - {year: 2006, values: {CC_FORECAST: 98, CC_GAIN: 14}}
    - {year: 2007, values: {CC_FORECAST: 97, CC_GAIN: 8, CC_X_NEXT: 2.8%}}

- name: A flat cap
  source: Invented, and worked by hand
  events:
    - {type: period, year: 2005, years: 5, values: {R_REFERENCE: 100m, X: 0, IPC: 0, WACC: 10%, CC_REFERENCE: 40m, CC_X: 0}}
  expect:
    - {year: 2005..2009, values: {R_CAP: 100m}}

- name: Investment 40m short of its plan, and then not yet reported
  source: Invented, and worked by hand from section 5.2
  events:
    - {type: period, year: 2005, years: 2,
       values: {WACC: 10%, ACCOUNT_RATE: 0, I_PLANNED: 100m, D_PLANNED: 50m, ASSET_LIFE: {old: 10, lines: 40}}}
    - {type: period, year: 2007, years: 2, values: {ACCOUNT_RATE: 0}}
    - {type: investment, year: 2004, values: {INVESTMENT: {old: 500m}}}
    - {type: investment, year: 2005, values: {INVESTMENT: {lines: 60m}}}
  expect:
    - {year: 2007, values: {KR_P: -8m}}
