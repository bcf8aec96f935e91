# lt-dso: the example in CEER, Regulatory Frameworks for European Energy Networks 2019, Annex 4.17.
# Events with a source carry its figures; the rest, and all dates, are invented.
- {type: operator, operator: lt-dso, decided_on: 2014-01-02, rulebook: lt-nerc-gas, currency: EUR,
   name: CEER's Lithuanian gas DSO}
- &report {type: revenue-report, operator: lt-dso, basis: actual, source: &ceer "CEER 2019, Annex 4.17",
           decided_on: 2015-04-30, year: 2014, values: {FIXED_NEED_SET: 117k, FIXED_NEED_ACTUAL: 124k, LOSS_RATIO: 0.88%}}
- {<<: *report, decided_on: 2016-04-30, year: 2015,
   values: {FIXED_NEED_SET: 117k, FIXED_NEED_ACTUAL: 126k, LOSS_RATIO: 0.69%}}
- {<<: *report, decided_on: 2017-04-30, year: 2016,
   values: {FIXED_NEED_SET: 118k, FIXED_NEED_ACTUAL: 128k, LOSS_RATIO: 0.57%, VOLUME: 7.4m}}
- {<<: *report, decided_on: 2018-04-30, year: 2017,
   values: {FIXED_NEED_SET: 120k, FIXED_NEED_ACTUAL: 126k, LOSS_RATIO: 0.47%, VOLUME: 7.3m}}
- {<<: *report, decided_on: 2018-09-30, year: 2018, basis: estimate, values: {VOLUME: 7.5m}}
- {type: base-year-audit, operator: lt-dso, decided_on: 2018-09-30, year: 2017,
   note: "The source prints the lower of set and actual; the higher is invented",
   values: {OPEX_SET: 8m, OPEX_ACTUAL: 8.2m, STAFF_SET: 10.4m, STAFF_ACTUAL: 10m}}
- {type: period, operator: lt-dso, decided_on: 2018-10-31, year: 2019, years: 5, base_year: 2017,
   note: The parts of the WACC are invented,
   values: {E: 1%, TAXES: 700k, RD: 1.5%, RF: 1.4%, ERP: 5.5%, BETA: 0.7, DEBT_SHARE: 60%, TAX_RATE: 15%}}
- &update {type: annual-update, operator: lt-dso, decided_on: 2018-10-31, year: 2017, source: *ceer, values: {INFLATION: 3.5%}}
- {<<: *update, year: 2018, values: {INFLATION: 2%, WAGE_GROWTH: 9%}}
- {<<: *update, year: 2019, values: {WAGE_GROWTH: 7.5%, GAS_PRICE: 30, DEPRECIATION: 9202k, RAB: 190m, WACC: 3.58%}}
- {type: publication, operator: lt-dso, decided_on: 2020-01-28, year: 2019, source: *ceer,
   values: {OPEX: 8282k, STAFF: 11502k, VOLUME_FORECAST: 7400k, TECHNOLOGICAL_NEED: 170k, TECHNOLOGICAL_COST: 5100k,
            ROI: 6802k, REVENUE_CAP: 41588k}}

- &later {<<: *update, source: null, decided_on: 2019-10-31, year: 2019, values: {INFLATION: 2.3%}}
- {<<: *later, year: 2020, values: {INFLATION: 0.8%, WAGE_GROWTH: 6%, GAS_PRICE: 24, DEPRECIATION: 9.4m, RAB: 194m}}
- &outturn {<<: *report, source: null, decided_on: 2020-04-30, year: 2019,
            values: {REVENUE: 41.1m, VOLUME: 7.2m, ROI_ACTUAL: 7.3m, GAS_PRICE_ACTUAL: 27}}
- {<<: *later, decided_on: 2020-10-31, year: 2021,
   values: {INFLATION: 4.5%, WAGE_GROWTH: 5%, GAS_PRICE: 22, DEPRECIATION: 9.6m, RAB: 197m}}
- {<<: *outturn, decided_on: 2021-04-30, year: 2020, values: {REVENUE: 41.4m, VOLUME: 7.1m, ROI_ACTUAL: 6.9m}}
- {<<: *later, decided_on: 2021-10-31, year: 2022,
   values: {INFLATION: 9%, WAGE_GROWTH: 8%, GAS_PRICE: 45, DEPRECIATION: 9.8m, RAB: 199m}}
- {<<: *outturn, decided_on: 2022-04-30, year: 2021, values: {REVENUE: 41.2m, VOLUME: 7.6m}}
- {<<: *outturn, decided_on: 2022-10-15, year: 2022, basis: estimate, values: {VOLUME: 6.5m}}
- {<<: *later, decided_on: 2022-10-31, year: 2023, values: {WAGE_GROWTH: 9%, GAS_PRICE: 90, DEPRECIATION: 10m, RAB: 201m}}
