- name: The Bundesnetzagentur's caps for Kassel and Elmshorn, 2024 to 2028
  source: Bundesnetzagentur, Anlage 1 of each decision; model-transcribed
  demo: germany-real
  reconciles: true

- name: CEER's DSO B
  source: CEER 2019, Annex 4.9
  demo: germany
  operator: dso-b
  printed:  # the fifth year's cap, and DSO A's total, contradict the printed formula
    - {year: 2019, values: {TOTAL_COST: 2000, CTNC: 1080, CC: 120, PRICE_FACTOR: 1.005, RC: 2081.88}}
    - {year: 2023, values: {PF_CUMULATIVE: 2.53%}}

- name: A flat cap
  source: Invented, and worked by hand
  events:
    - {type: base-year-audit, year: 2016, values: {COST: 100m, CPNC: 10m, CPI: 100}}
    - {type: period, year: 2019, years: 5, base_year: 2016, values: {EFFICIENCY: 100%, PF: 0, INTEREST: 10%}}
    - {type: annual-update, year: 2019..2023, values: {CPI: 100}}
  expect:
    - {year: 2019..2023, values: {RC: 100m}}

- name: The simplified procedure, with upstream costs trued up
  source: Invented, and worked by hand from ARegV §§5 and 24
  events:
    - {type: base-year-audit, year: 2016, values: {COST: 10m, CPNC_ITEM: {no-4: 1.5m, no-9: 800k}, CPI: 100}}
    - {type: period, year: 2019, years: 5, base_year: 2016, values: {SIMPLIFIED: 1, EFFICIENCY: 95%, PF: 0, INTEREST: 0}}
    - {type: annual-update, year: 2019..2023, values: {CPI: 100}}
    - {type: revenue-report, year: 2019, basis: actual, values: {CPNC_ITEM_ACTUAL: {no-4: 1.8m, no-9: 900k}}}
  expect:  # 5% and 1.5m are fixed; a fifth of 5% of the other 8m goes each year; 300k returns in thirds
    - {year: 2019, values: {CPNC: 2m, RC: 9.92m}}
    - {year: 2021, values: {A: 100k, RC: 9.86m}}
