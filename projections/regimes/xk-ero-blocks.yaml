name: xk-ero-blocks
title: Kosovo, operating costs, depreciation and return
part: true
extends: xk-ero-common

inputs:
  OPMC_FIRST:
    label: Operating costs, first year
    unit: money
    set_by: [period]
    min: 0
    source: ETR10, section 5.2
  E:
    label: Efficiency factor
    unit: rate
    set_by: [annual-update, period]
    min: -10%
    max: 20%
    source: ETR10, section 5.2
  WACC:
    label: Rate of return
    unit: rate
    set_by: [period, annual-update]
    min: 0
    source: ETR10, section 5.4
  DEPC_FORECAST:
    label: Forecast depreciation
    unit: money
    set_by: [annual-update, period]
    min: 0
    default: DEPRECIATION
    source: ETR10, section 5.3
    ours: Unless recorded, it is the asset base's depreciation.
  RTNC_FORECAST:
    label: Forecast return on capital
    unit: money
    set_by: [annual-update, period]
    min: 0
    default: WACC * RAB
    source: ETR10, section 5.4
    ours: Unless recorded, it is the rate of return on the asset base at the end of the year.
  PROFILED:
    label: Capital costs are profiled
    unit: flag
    set_by: [period]
    default: 0
    source: ETR10, Table 4
  P:
    label: Profiling factor
    unit: rate
    set_by: [annual-update, period]
    source: ETR10, Table 4
  LICC:
    label: Licence fee
    unit: money
    set_by: [annual-update, period]
    min: 0
    default: 0
    source: ETR10, section 5.6
  PASS_THROUGH:
    label: Pass-through costs
    unit: money
    set_by: [pass-through]
    items: optional
    default: 0
    source: ETR10, section 5.1.1
    ours: The paper's formula has no such line; an approved amount is added as it stands.
  UNREGULATED:
    label: Less unregulated revenue
    unit: money
    set_by: [annual-update]
    min: 0
    default: 0
    source: ETR10, Table 4; given as a positive amount

figures:
  OPMC:
    label: Operating and maintenance costs
    unit: money
    formula: OPMC_FIRST if k == 1 else OPMC[t-1] * (1 + HICP[t-1]) * (1 - E)
    source: ETR10, section 5.2
  DEPC:
    label: Allowed depreciation
    unit: money
    formula: >
      DEPC[t-1] * (1 + HICP[t-1]) * (1 - P) if k > 1 and PROFILED
      else DEPC[t-1] * HICP[t-1] + DEPC_FORECAST if k > 1 and recorded(DEPC_FORECAST)
      else DEPC_FORECAST
    source: ETR10, section 5.3; profiled as in Table 4
    ours: A period's first year, and an amount from the indexed asset base, get no further inflation.
  RTNC:
    label: Allowed return on capital
    unit: money
    formula: >
      RTNC[t-1] * (1 + HICP[t-1]) * (1 - P) if k > 1 and PROFILED
      else RTNC[t-1] * HICP[t-1] + RTNC_FORECAST if k > 1 and recorded(RTNC_FORECAST)
      else RTNC_FORECAST
    source: ETR10, section 5.4; profiled as in Table 4
    ours: A period's first year, and an amount from the indexed asset base, get no further inflation.
  UNPROFILED_CAPITAL:
    label: Capital costs without profiling
    unit: money
    when: PROFILED
    # Each of the two is indexed only where its own forecast is recorded, as in DEPC and RTNC.
    formula: >
      sum(DEPC_FORECAST[y] * product(HICP[u-1] if recorded(DEPC_FORECAST[u]) else 0 for u in years(y + 1, t))
          + RTNC_FORECAST[y] * product(HICP[u-1] if recorded(RTNC_FORECAST[u]) else 0 for u in years(y + 1, t))
          for y in years(first, t))
    source: ETR10, sections 5.3 and 5.4
  PROFILE_GAP:
    label: Present value added by profiling
    unit: money
    when: PROFILED and t == last
    formula: >
      sum((DEPC[y] + RTNC[y] - UNPROFILED_CAPITAL[y]) / product(1 + WACC[u] for u in years(first, y))
          for y in years(first, last))
    source: ETR10, section 5.3
    ours: The profiling factor that leaves the licensee no better or worse off brings this to zero.
