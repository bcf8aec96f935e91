name: xk-ero-network
title: Kosovo, the MAR of a network, with its cost of losses
part: true
extends: xk-ero-blocks
cap_parts: [OPMC, DEPC, RTNC, LSSC, LICC, PASS_THROUGH, -DISPOSAL_GAIN, -UNREGULATED, KREV, LATE_CORRECTION,
            EXTRAORDINARY_ADJUSTMENT]

links:
  pes: The public supplier, whose wholesale price values the losses

inputs:
  LSSA:
    label: Loss allowance
    unit: share
    set_by: [annual-update, period]
    max: 60%
    source: ETR10, section 5.5
  REUE:
    label: Energy entering the network
    unit: MWh
    set_by: [annual-update]
    source: ETR10, section 5.5
  WHEA:
    label: Average wholesale cost per MWh
    unit: price
    set_by: [annual-update]
    min: 0
    default: pes.WHEA
    source: ETR10, section 5.5
  LSSF:
    label: Loss sharing factor
    unit: share
    set_by: [annual-update, period]
    default: 0
    source: ETR10, section 5.5
  LSSC_OUTTURN:
    label: Actual allowed cost of losses
    unit: money
    set_by: [revenue-report]
    min: 0
    default: assumed(LSSC_FORECAST)
    source: ETR10, section 5.5, LSSCa
    ours: With no report, losses are taken to have cost what was forecast.
  LSAC:
    label: Cost of losses incurred
    unit: money
    set_by: [revenue-report]
    min: 0
    default: assumed(LSSC_OUTTURN)
    source: ETR10, section 5.5
    ours: With no report, the cost incurred is taken to be the cost allowed.

figures:
  LSSC_FORECAST:
    label: Forecast cost of losses
    unit: money
    formula: LSSA * REUE * WHEA
    source: ETR10, section 5.5, LSSCf
  LSSC_TRUE_UP:
    label: True-up of losses
    unit: money
    formula: >
      0 if t == start
      else ((LSSC_OUTTURN[t-1] - restated(LSSC_FORECAST[t-1])) * (1 + I) if recorded(LSSC_OUTTURN[t-1]) else assumed(0))
      + (LSSC_OUTTURN[t-1] - LSAC[t-1]) * LSSF
    source: ETR10, section 5.5
    ours: The forecast compared with excludes the earlier year's own true-up, and includes what the late correction pays.
  LSSC:
    label: Allowed cost of losses
    unit: money
    formula: LSSC_FORECAST + LSSC_TRUE_UP
    source: ETR10, section 5.5
  MAR:
    label: Maximum allowed revenues
    unit: money
    formula: >
      OPMC + DEPC + RTNC + LSSC + LICC + sum(PASS_THROUGH) - DISPOSAL_GAIN - UNREGULATED + KREV + LATE_CORRECTION
      + EXTRAORDINARY_ADJUSTMENT
    source: ETR10, section 5 and Table 4

statement:
  - title: Indexation and losses
    lines: [E, HICP, EURIBOR, I, LSSA, REUE, WHEA, LSSC_FORECAST, LSSC_TRUE_UP]
  - title: Maximum allowed revenues
    lines: [OPMC, DEPC, RTNC, LSSC, LICC, PASS_THROUGH, DISPOSAL_GAIN, UNREGULATED, KREV, LATE_CORRECTION,
            EXTRAORDINARY_ADJUSTMENT, MAR]
