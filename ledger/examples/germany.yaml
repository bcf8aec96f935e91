# dso-a and dso-b: the example in CEER, Regulatory Frameworks for European Energy Networks 2019,
# Annex 4.9. It names no years or dates, so those are invented.
- {type: operator, operator: dso-a, decided_on: 2017-01-02, rulebook: de-aregv, currency: EUR, name: CEER's DSO A}
- type: base-year-audit
  operator: dso-a
  decided_on: 2018-06-30
  year: 2016
  source: CEER 2019, Annex 4.9
  note: These lines add to 2550; the source prints 2650 and calculates with it
  values:
    COST: {staff: 1000, material: 500, operating-taxes: 50, depreciation: 900, return-on-equity: 100,
           cost-of-debt: 50, trade-taxes: 50, other-revenues: -100}
    CPNC: 1000
    VC: 200
    CPI: 100
- {type: period, operator: dso-a, decided_on: 2018-11-30, year: 2019, years: 5, base_year: 2016,
   values: {EFFICIENCY: 100%, PF: 0.5%}}
- &a {type: annual-update, operator: dso-a, decided_on: 2018-12-15, year: 2019, values: {CPI: 101, CM: 100, Q: 50, VC: 300}}
- {<<: *a, decided_on: 2019-12-15, year: 2020}
- {<<: *a, decided_on: 2020-12-15, year: 2021}
- {<<: *a, decided_on: 2021-12-15, year: 2022}
- {<<: *a, decided_on: 2022-12-15, year: 2023}
- &printed {type: publication, operator: dso-a, decided_on: 2020-01-28, source: "CEER 2019, Annex 4.9", year: 2019,
            values: {TOTAL_COST: 2650, CTNC: 1650, INDEXED_COST: 1658.25, RC: 2908.25}}
- {<<: *printed, year: 2023, values: {TOTAL_COST: 2650, PF_CUMULATIVE: 2.53%, RC: 2908.25}}

- {type: operator, operator: dso-b, decided_on: 2017-01-02, rulebook: de-aregv, currency: EUR, name: CEER's DSO B}
- type: base-year-audit
  operator: dso-b
  decided_on: 2018-06-30
  year: 2016
  source: CEER 2019, Annex 4.9
  values:
    COST: {staff: 800, material: 200, operating-taxes: 30, depreciation: 870, return-on-equity: 50,
           cost-of-debt: 40, trade-taxes: 60, other-revenues: -50}
    CPNC: 800
    VC: 100
    CPI: 100
- {type: period, operator: dso-b, decided_on: 2018-11-30, year: 2019, years: 5, base_year: 2016,
   values: {EFFICIENCY: 90%, PF: 0.5%}}
- &b {type: annual-update, operator: dso-b, decided_on: 2018-12-15, year: 2019, values: {CPI: 101, CM: 200, Q: -100, VC: 100}}
- {<<: *b, decided_on: 2019-12-15, year: 2020}
- {<<: *b, decided_on: 2020-12-15, year: 2021}
- {<<: *b, decided_on: 2021-12-15, year: 2022}
- {<<: *b, decided_on: 2022-12-15, year: 2023}
- {<<: *printed, operator: dso-b, values: {TOTAL_COST: 2000, CTNC: 1080, CC: 120, PRICE_FACTOR: 1.005, RC: 2081.88}}
- {<<: *printed, operator: dso-b, year: 2023, values: {PF_CUMULATIVE: 2.53%, RC: 1985.4}}

# stadtwerk: an invented network with a regulatory account. The index is that of Destatis.
- &vpi {type: index, series: de-vpi, source: "Destatis, table 61111-0001", note: Base 2020=100,
        decided_on: 2018-01-16, values: {2016: 95.0, 2017: 96.4}}
- {<<: *vpi, decided_on: 2019-01-16, values: {2018: 98.1}}
- {<<: *vpi, decided_on: 2020-01-16, values: {2019: 99.5}}
- {<<: *vpi, decided_on: 2021-01-19, values: {2020: 100.0}}
- {<<: *vpi, decided_on: 2022-01-19, values: {2021: 103.1}}
- {type: operator, operator: stadtwerk, decided_on: 2017-01-02, rulebook: de-aregv, currency: EUR,
   name: Stadtwerk (invented)}
- {type: base-year-audit, operator: stadtwerk, decided_on: 2018-06-30, year: 2016,
   values: {COST: {opex: 31m, capex: 17m}, CPNC: 14m, VC: 1.9m}}
- {type: period, operator: stadtwerk, decided_on: 2018-11-30, year: 2019, years: 5, base_year: 2016,
   values: {EFFICIENCY: 93.4%, PF: 0.9%, SETTLEMENT_LAG: 3}}
- &update {type: annual-update, operator: stadtwerk, decided_on: 2018-12-15, year: 2019,
           values: {CPNC: 14m, KKAB: 600k, CM: 750k, Q: -40k, VC: 2.1m, INTEREST: 1.01%}}
- {<<: *update, decided_on: 2019-12-15, year: 2020,
   values: {CPNC: 14.5m, KKAB: 1200k, CM: 1500k, Q: -40k, VC: 2.1m, INTEREST: 0.74%}}
- &report {type: revenue-report, operator: stadtwerk, basis: actual, decided_on: 2020-06-30, year: 2019,
           values: {REVENUE: 46616455, CPNC_ACTUAL: 14.13m, CM_ACTUAL: 695k}}
- {<<: *update, decided_on: 2020-12-15, year: 2021,
   values: {CPNC: 15m, KKAB: 1800k, CM: 2250k, Q: -40k, VC: 2.1m, INTEREST: 0.49%}}
- {<<: *report, decided_on: 2021-06-30, year: 2020, values: {REVENUE: 46373596, CPNC_ACTUAL: 14.63m, CM_ACTUAL: 1445k}}
- {<<: *update, decided_on: 2021-12-15, year: 2022,
   values: {CPNC: 15.5m, KKAB: 2400k, CM: 3000k, Q: -40k, VC: 2.1m, INTEREST: 0.47%}}
- {<<: *report, decided_on: 2022-06-30, year: 2021, values: {REVENUE: 49936378, CPNC_ACTUAL: 15.13m, CM_ACTUAL: 2195k}}
- {<<: *update, decided_on: 2022-12-15, year: 2023,
   values: {CPNC: 16m, KKAB: 3000k, CM: 3750k, Q: -40k, VC: 2.1m, INTEREST: 0.64%}}
- {<<: *report, decided_on: 2023-06-30, year: 2022, values: {REVENUE: 50097006, CPNC_ACTUAL: 15.63m, CM_ACTUAL: 2945k}}
