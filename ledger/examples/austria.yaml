# at-dso: the example in CEER, Regulatory Frameworks for European Energy Networks 2019, Annex 4.1.
# Events with a source carry its figures; the rest, and all dates, are invented.
- {type: operator, operator: at-dso, decided_on: 2017-01-02, rulebook: at-econtrol-2019, currency: EUR,
   name: CEER's Austrian DSO}
- {type: base-year-audit, operator: at-dso, decided_on: 2018-06-30, year: 2016, source: &ceer "CEER 2019, Annex 4.1",
   values: {OPEX: 600k, NON_CONTROLLABLE: 100k}}
- &report {type: revenue-report, operator: at-dso, basis: actual, decided_on: 2018-06-30, year: 2017,
           values: {NON_CONTROLLABLE: 102k, DRIVER: {line-km: 404}}}
- {<<: *report, source: *ceer, values: {DEPRECIATION: 100k, RAB_TO_2016: 1m, RAB_2017_2018: 150k}}
- {<<: *report, year: 2016, values: {DRIVER: {line-km: 400}}}
- {type: period, operator: at-dso, decided_on: 2018-11-30, year: 2019, years: 5, base_year: 2016,
   note: The driver's cost is invented,
   values: {XGEN: 0.95%, EFFICIENCY: 90%, EFFICIENCY_MEAN: 92%, WACC: 4.88%, WACC_NEW: 5.2%, DRIVER_COST: {line-km: 500}}}
- &update {type: annual-update, operator: at-dso, decided_on: 2018-12-01, year: 2017, source: *ceer, values: {NPI: 1.614%}}
- {<<: *update, year: 2018, values: {NPI: 1.293%}}
- {<<: *update, year: 2019, values: {NPI: 1.769%}}
- {type: publication, operator: at-dso, decided_on: 2020-01-28, year: 2019, source: *ceer,
   values: {OPEX_START: 504908, ZV: 2.332%, OPEX_ALLOWED: 501857, WACC_INDIVIDUAL: 4.80%, CAPEX: 155320}}
- {<<: *report, decided_on: 2019-06-30, year: 2018,
   values: {DEPRECIATION: 104k, RAB_TO_2016: 910k, RAB_2017_2018: 300k, NON_CONTROLLABLE: 103k, DRIVER: {line-km: 409}}}
- {<<: *update, decided_on: 2019-12-01, year: 2020, source: null, values: {NPI: 2%}}
- {<<: *report, decided_on: 2020-06-30, year: 2019,
   values: {REVENUE: 750k, DEPRECIATION: 108k, RAB_TO_2016: 820k, RAB_2017_2018: 285k, RAB_FROM_2019: 160k,
            NON_CONTROLLABLE: 105k, DRIVER: {line-km: 415}}}
- {<<: *update, decided_on: 2020-12-01, year: 2021, source: null, values: {NPI: 1.8%}}
- {<<: *report, decided_on: 2021-06-30, year: 2020,
   values: {REVENUE: 775k, DEPRECIATION: 112k, RAB_TO_2016: 730k, RAB_2017_2018: 270k, RAB_FROM_2019: 320k,
            NON_CONTROLLABLE: 106k, DRIVER: {line-km: 420}}}
- {<<: *update, decided_on: 2021-12-01, year: 2022, source: null, values: {NPI: 1.5%}}
- {<<: *report, decided_on: 2022-06-30, year: 2021,
   values: {REVENUE: 810k, DEPRECIATION: 116k, RAB_TO_2016: 640k, RAB_2017_2018: 255k, RAB_FROM_2019: 470k,
            NON_CONTROLLABLE: 108k, DRIVER: {line-km: 426}}}
- {<<: *update, decided_on: 2022-12-01, year: 2023, source: null, values: {NPI: 3%}}
