name: xk-ero-tso
title: Kosovo, transmission system and market operator
source: Energy Regulatory Office, ETR10 consultation paper (February 2016); review of TUOS, SO and MO charges (2014)
extends: xk-ero-network

inputs:
  SO_OWN_COST:
    label: System operation, own costs
    unit: money
    set_by: [annual-update]
    min: 0
    source: TUOS review, section 4.1
  ANCILLARY:
    label: Ancillary services
    unit: money
    set_by: [annual-update]
    min: 0
    default: 0
    source: TUOS review, section 4.1; the part of the MAR's costs that buys them
  SO_COST:
    label: System operator's costs
    unit: money
    set_by: [annual-update]
    min: 0
    default: SO_OWN_COST + LSSC + ANCILLARY
    source: TUOS review, section 4, Table 1
  MO_COST:
    label: Market operator's costs
    unit: money
    set_by: [annual-update]
    min: 0
    source: TUOS review, section 5, Table 4
  GENERATION_T:
    label: Transmission-connected generation
    unit: MWh
    set_by: [annual-update]
    source: TUOS review, Table 1
  GENERATION_D:
    label: Distribution-connected generation
    unit: MWh
    set_by: [annual-update]
    source: TUOS review, Table 1
  INFLOW:
    label: Generation and imports
    unit: MWh
    set_by: [annual-update]
    source: TUOS review, Table 3
  HV_SHARE:
    label: Share of costs at 400/220 kV
    unit: share
    set_by: [annual-update, period]
    source: TUOS review, section 6
  PEAK_HV:
    label: Peak demand at 400/220 kV
    unit: kW
    set_by: [annual-update]
    source: TUOS review, Table 5
  PEAK_110:
    label: Peak demand at 110 kV
    unit: kW
    set_by: [annual-update]
    source: TUOS review, Table 5

figures:
  MAR:
    ours: The TSO's own pricing rule is not among our sources, so it reuses the DSO's building blocks.
  SO_CHARGE_GENERATION_D:
    label: SO charge, distribution generators
    unit: price
    formula: (SO_COST - LSSC - ANCILLARY) / 2 / (GENERATION_T + GENERATION_D)
    source: TUOS review, section 4.2
  SO_CHARGE_GENERATION_T:
    label: SO charge, transmission generators
    unit: price
    when: GENERATION_T > 0
    formula: SO_CHARGE_GENERATION_D + (LSSC + ANCILLARY) / 2 / GENERATION_T
    source: TUOS review, section 4.1
  SO_CHARGE_SUPPLY:
    label: SO charge, suppliers
    unit: price
    formula: SO_COST / 2 / INFLOW
    source: TUOS review, section 4.3
  MO_CHARGE_GENERATION:
    label: MO charge, generators
    unit: price
    formula: MO_COST / 2 / (GENERATION_T + GENERATION_D)
    source: TUOS review, section 5
  MO_CHARGE_SUPPLY:
    label: MO charge, suppliers
    unit: price
    formula: MO_COST / 2 / INFLOW
    source: TUOS review, section 5
  TUOS_REVENUE:
    label: To be recovered by TUOS
    unit: money
    formula: MAR - SO_COST - MO_COST
    source: TUOS review, section 6
  TUOS_HV:
    label: TUOS at 400/220 kV, per kW a year
    unit: price
    formula: TUOS_REVENUE * (HV_SHARE if PEAK_110 > 0 else 1) / (PEAK_HV + PEAK_110)
    source: TUOS review, section 6
    ours: With no demand at 110 kV, this level bears all costs.
  TUOS_110:
    label: TUOS at 110 kV, per kW a year
    unit: price
    when: PEAK_110 > 0
    formula: TUOS_REVENUE * (1 - HV_SHARE) / PEAK_110 + TUOS_HV
    source: TUOS review, section 6

statement:
  - Indexation and losses
  - Maximum allowed revenues
  - Revenue shortfall
  - title: System and market operator charges, per MWh
    lines: [SO_COST, SO_CHARGE_GENERATION_T, SO_CHARGE_GENERATION_D, SO_CHARGE_SUPPLY, MO_COST,
            MO_CHARGE_GENERATION, MO_CHARGE_SUPPLY]
  - title: Transmission use of system charges
    lines: [TUOS_REVENUE, TUOS_HV, TUOS_110]
  - Extraordinary reviews
  - Regulatory asset base
