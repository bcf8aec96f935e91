# keds: the distribution operator in the Energy Regulatory Office's (ERO) ETR10 consultation paper of
# 24 February 2016. Dates other than the paper's own are invented.
- {type: operator, operator: keds, decided_on: 2013-03-22, rulebook: xk-ero-dso, currency: EUR, name: KEDS}
- {type: period, operator: keds, decided_on: 2013-03-22, year: 2013, years: 5, source: "ERO, ETR10, section 5.5",
   values: {S: 15%}}
- type: determination
  operator: keds
  decided_on: 2015-03-25
  year: 2015
  source: ERO, ETR10, Table 4
  values: {MAR: 75.59m, OPMC: 26.21m, DEPC: 8.05m, RTNC: 12.38m, LSSC_FORECAST: 27.64m}
- {type: annual-update, operator: keds, decided_on: 2016-01-20, year: 2015, source: "ERO, ETR10, Table 4",
   values: {HICP: 0.21%}}
- {type: revenue-report, operator: keds, decided_on: 2016-02-01, ref: keds-2015, year: 2015, basis: estimate,
   source: "ERO, ETR10, Table 4", values: {ARR: 71.46m, LSSC_OUTTURN: 28.94m, LSAC: 36.06m}}
- type: annual-update
  operator: keds
  decided_on: 2016-02-24
  ref: keds-update-2016
  year: 2016
  source: ERO, ETR10, Table 4
  values: {EURIBOR: -0.13%, E: 5%, LSSA: 20.63%, REUE: 4027080, WHEA: 34.01, UNREGULATED: 5.33m}
- type: annual-update
  operator: keds
  decided_on: 2016-02-24
  year: 2016
  note: The paper omits these two forecasts; they are worked back from its DEPC and RTNC
  values: {DEPC_FORECAST: 8733095, RTNC_FORECAST: 14194002}
- {type: publication, operator: keds, decided_on: 2016-02-24, year: 2015, source: "ERO, ETR10, Table 3",
   values: {LSAC: 35.06m}}
- {type: publication, operator: keds, decided_on: 2016-02-24, year: 2015, source: "ERO, ETR10, Table 4",
   values: {LSAC: 36.06m}}
- {type: publication, operator: keds, decided_on: 2016-02-24, year: 2016, source: "ERO, ETR10, Table 3",
   values: {WHEA: 34.26, LSSC_FORECAST: 28.46m, LSSC: 23.83m}}
- type: publication
  operator: keds
  decided_on: 2016-02-24
  year: 2016
  source: ERO, ETR10, Table 4
  values: {I: 14.87%, OPMC: 25.09m, DEPC: 8.75m, RTNC: 14.22m, WHEA: 34.01, LSSC_FORECAST: 28.26m, LSSC: 23.63m,
           KREV: 4.13m, MAR: 74.94m}

# kostt: the transmission charges in the 2014 review made for ERO. The MAR is the sum of its parts there.
- {type: operator, operator: kostt, decided_on: 2013-03-22, rulebook: xk-ero-tso, currency: EUR, name: KOSTT}
- {type: period, operator: kostt, decided_on: 2013-03-22, year: 2013, years: 5}
- {type: determination, operator: kostt, decided_on: 2014-03-25, year: 2014, values: {MAR: 20177900, LSSC: 3269k}}
- type: annual-update
  operator: kostt
  decided_on: 2014-03-25
  year: 2014
  source: Review of TUOS, SO and MO charges, Tables 1 to 5
  values: {SO_COST: 5437k, MO_COST: 334.7k, GENERATION_T: 5606970, GENERATION_D: 46300, INFLOW: 6057250,
           HV_SHARE: 53%, PEAK_HV: 85k, PEAK_110: 1088k}
- type: publication
  operator: kostt
  decided_on: 2014-10-10
  year: 2014
  source: Review of TUOS, SO and MO charges, sections 4 to 6
  values: {SO_CHARGE_GENERATION_D: 0.192, SO_CHARGE_SUPPLY: 0.449, MO_CHARGE_GENERATION: 0.030,
           MO_CHARGE_SUPPLY: 0.028, TUOS_HV: 6.509, TUOS_110: 12.732}
