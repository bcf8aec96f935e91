name: ro-anre-tso
title: Romania, electricity transmission
source: ANRE, paper on revenue cap regulation for the transmission tariff
extends: [tariffs, asset-base, regulatory-account]
cap: R_CAP
cap_parts: [R_SMOOTHED, KR, KR_P, LATE_CORRECTION, -GAINS_RETURNED]

inputs:
  R_REFERENCE:
    label: Revenue before the period
    unit: money
    set_by: [period]
    min: 0
    default: R_SMOOTHED[first - 1]
    default_when: first > start
    source: Section 2
    ours: A later period starts from the last smoothed revenue, without its corrections.
  X:
    label: Smoothing factor
    unit: rate
    set_by: [period]
    source: Section 2
  IPC:
    label: Forecast inflation
    unit: rate
    set_by: [annual-update, period]
    max: 50%
    source: Section 2
  KR:
    label: Correction factor
    unit: money
    set_by: [annual-update]
    default: KR_DUE
    source: Section 5.1
    ours: A recorded KR replaces the calculated one, and the difference is not carried forward.
  CC_REFERENCE:
    label: Controllable costs before the period
    unit: money
    set_by: [period]
    min: 0
    default: CC_REFERENCE_NEXT[first - 1] * PRICE_INDEX[first - 1]
    default_when: first > start
    source: Section 3.2
    ours: Controllable costs are in the prices of the year before their period, so the starting point is rebased.
  CC_X:
    label: Efficiency factor
    unit: rate
    set_by: [period]
    default: CC_X_NEXT[first - 1]
    default_when: first > start
    source: Section 3.2
  CC_ACTUAL:
    label: Controllable costs incurred, real
    unit: money
    set_by: [revenue-report]
    min: 0
    default: assumed(CC_FORECAST)
    source: Section 3.2
  GAINS_SHARED:
    label: The period's gains are shared
    unit: flag
    set_by: [period]
    default: first > start
    source: Section 3.1; from the second period on
    ours: The ledger's first period is taken to be the regime's first.
  WACC:
    label: WACC
    unit: rate
    set_by: [period, annual-update]
    min: 0
    source: Section 2
  RAB_OPENING:
    label: Asset base before the period
    unit: money
    set_by: [period]
    min: 0
    default: RAB[first - 1]
    source: Section 2
    ours: A later period starts from the actual asset base, since KR_P has settled the plan.
  I_PLANNED:
    label: Approved investment
    <<: &planned {unit: money, set_by: [annual-update, period], min: 0, source: Section 2}
  D_PLANNED:
    label: Approved depreciation
    <<: *planned
  RAB:
    default: >
      (RAB_OPENING if k == 1 else RAB[t-1]) + assumed(I_PLANNED) - DEPRECIATION
      if recorded(I_PLANNED) and not recorded(INVESTMENT)
      else sum(ASSET_VALUE)
           + sum(assumed(I_PLANNED[y]) - DEPRECIATION[y] + sum(ASSET_DEPRECIATION[y]) for y in years(start, t-1)
                 if recorded(I_PLANNED[y]) and not recorded(INVESTMENT[y]) and not recorded(RAB[y]))
    default_when: ever(INVESTMENT) or recorded(I_PLANNED)
    ours: A year whose investment is not yet reported is assumed to be on plan. Record a zero if there was none.
  DEPRECIATION:
    default: assumed(D_PLANNED) if recorded(I_PLANNED) and not recorded(INVESTMENT) else sum(ASSET_DEPRECIATION)
    default_when: ever(INVESTMENT) or recorded(I_PLANNED)
    ours: A year whose investment is not yet reported is assumed to be on plan.
  OPEX_NONCON:
    label: Non-controllable costs
    <<: *planned
  CON:
    label: Congestion costs
    <<: *planned
  CBT:
    label: Cross-border trade costs
    <<: *planned
    min: none
  CA:
    label: Capacity allocation revenue
    <<: *planned
    default: 0
    source: Section 5.1
  VOLUME:
    label: Forecast energy transported
    <<: *planned
    unit: MWh
    source: Section 5.1
  LOSS_CAP:
    label: Cap on losses, share of energy
    <<: *planned
    unit: share
    max: 20%
    source: Section 3.1
  LOSS_PRICE:
    label: Forecast price of losses per MWh
    <<: *planned
    unit: price
    source: Section 3.1
  L:
    label: Cost of losses
    <<: *planned
    default: LOSS_CAP * VOLUME * LOSS_PRICE
  VOLUME_ACTUAL:
    label: Energy transported
    <<: &reported {unit: money, set_by: [revenue-report], min: 0, source: Section 5.1}
    unit: MWh
  LOSS_VOLUME_ACTUAL:
    label: Energy lost
    <<: *reported
    unit: MWh
  LOSS_PRICE_ACTUAL:
    label: Price paid for losses per MWh
    <<: *reported
    unit: price
  CON_ACTUAL:
    label: Congestion costs incurred
    <<: *reported
  CBT_ACTUAL:
    label: Cross-border trade costs incurred
    <<: *reported
    min: none
  CA_ACTUAL:
    label: Capacity allocation revenue earned
    <<: *reported
  OPEX_NONCON_ACTUAL:
    label: Non-controllable costs incurred
    <<: *reported
  OTHER:
    label: Other corrections approved
    unit: money
    set_by: [pass-through]
    items: optional
    default: 0
    source: Section 5.1; it enters the next year's KR
  REVENUE:
    default: assumed(R_CAP * VOLUME_ACTUAL / VOLUME if recorded(VOLUME_ACTUAL) else R_CAP)
    source: Section 5
    ours: With no report, revenue is the cap, scaled by the energy transported if that is known.
  ACCOUNT_RATE:
    default: WACC
    ours: The paper names no interest on corrections. Ours bear the WACC unless another rate is recorded.
  SETTLEMENT_LAG:
    default: 1
    max: 1
    source: Section 5
    ours: ""

figures:
  PRICE_INDEX:
    label: Prices since the period began
    unit: factor
    formula: product(1 + IPC[y] for y in years(first, t))
    source: Section 2
  R_SMOOTHED:
    label: Smoothed revenue
    unit: money
    formula: PRICE_INDEX * (1 - X) ** k * R_REFERENCE
    source: Section 2
  CAP_DRIFT:
    label: Drift of the cap
    unit: money
    formula: standing(net(restated(R_CAP), R_CAP))
    source: Section 5.1
    ours: What a determined cap turns out to have missed is settled with the next year's corrections.
  KR_DUE:
    label: Correction factor, as calculated
  LATE_CORRECTION:
    label: Late correction
    unit: money
    formula: CAP_DRIFT[t-1] * (1 + ACCOUNT_RATE) if t > start and CAP_DRIFT[t-1] != 0 else 0
    source: Section 5
    ours: A determined cap's drift has its own line, so that a recorded KR does not displace it.
  KR_P:
    label: Investment correction factor
    unit: money
    formula: >
      sum((WACC[y] * (RAB[y] - RAB_PLANNED[y]) + DEPRECIATION[y] - D_PLANNED[y])
          * product(1 + ACCOUNT_RATE[u] for u in years(y + 1, t)) for y in years(first[t-1], t-1))
      if k == 1 and t > start and recorded(I_PLANNED[t-1]) else 0
    source: Section 5.2
    ours: The paper gives no formula. We correct the return and depreciation that the plan over- or understated.
  GAINS_RETURNED:
    label: Less efficiency gains shared
    unit: money
    formula: >
      50% * max(0, sum(CC_GAIN[y] * PRICE_INDEX[y] for y in years(first[t-1], t-1)))
      if k == 1 and t > start and GAINS_SHARED[t-1] else 0
    source: Section 3.1
    ours: Gains are counted in each year's own prices, and a net loss is not shared.
  R_CAP:
    label: Revenue cap
    unit: money
    formula: R_SMOOTHED + KR + KR_P + LATE_CORRECTION - GAINS_RETURNED
    source: Section 2

  DIFFERENCE_Q:
    label: Quantity
    unit: money
    formula: R_CAP - REVENUE
    source: Section 5.1
  DIFFERENCE_L:
    label: Losses
    unit: money
    formula: >
      (LOSS_CAP * VOLUME_ACTUAL if recorded(LOSS_CAP) else LOSS_VOLUME_ACTUAL) * LOSS_PRICE_ACTUAL - L
      if recorded(LOSS_PRICE_ACTUAL) or recorded(LOSS_VOLUME_ACTUAL) else 0
    source: Sections 3.1 and 5.1
    ours: Under a cap, the capped volume is paid at the actual price, so the TSO keeps or bears the rest.
  DIFFERENCE_CON:
    label: Congestion
    unit: money
    formula: CON_ACTUAL - CON if recorded(CON_ACTUAL) else 0
    source: Section 5.1
  DIFFERENCE_CBT:
    label: Cross-border trade
    unit: money
    formula: CBT_ACTUAL - CBT if recorded(CBT_ACTUAL) else 0
    source: Section 5.1
  DIFFERENCE_CA:
    label: Capacity allocation
    unit: money
    formula: CA - CA_ACTUAL if recorded(CA_ACTUAL) else 0
    source: Section 5.1
  DIFFERENCE_OTHER:
    label: Others
    unit: money
    formula: sum(OTHER) + (OPEX_NONCON_ACTUAL - OPEX_NONCON if recorded(OPEX_NONCON_ACTUAL) else 0)
    source: Sections 3.1 and 5.1
    ours: The paper does not define this line. Non-controllable costs are trued up in it.

  CC_FORECAST:
    label: Controllable costs allowed, real
    unit: money
    formula: CC_REFERENCE * (1 - CC_X) ** k
    source: Section 3.2
  CC_GAIN:
    label: Efficiency gain, real
    unit: money
    formula: CC_FORECAST - CC_ACTUAL
    source: Section 3.2
  CC_X_ACHIEVED:
    label: Efficiency achieved
    unit: rate
    formula: 1 - CC_ACTUAL / (CC_REFERENCE if k == 1 else CC_ACTUAL[t-1])
    source: Section 3.2
  CC_X_NEXT:
    label: Next period's efficiency factor
    unit: rate
    when: t == last
    formula: max(0, 80% * mean(CC_X_ACHIEVED[y] for y in years(first, last)))
    source: Section 3.2
    ours: It is never below zero, since the paper wants overspending to cost the TSO.
  CC_REFERENCE_NEXT:
    label: Next period's starting point, real
    unit: money
    when: t == last
    formula: min(CC_FORECAST, (CC_FORECAST + CC_ACTUAL) / 2)
    source: Section 3.2

  RAB_PLANNED:
    label: Approved asset base
    unit: money
    formula: (RAB_OPENING if k == 1 else RAB_PLANNED[t-1]) + I_PLANNED - D_PLANNED
    source: Section 2
  R_BLOCKS:
    label: Building blocks
    unit: money
    formula: WACC * RAB_PLANNED + D_PLANNED + CC_FORECAST * PRICE_INDEX + OPEX_NONCON + L + CON + CBT - CA
    source: Section 2
    ours: Planned capacity allocation revenue, if any is recorded, is deducted.
  SMOOTHING_GAP:
    label: Present value added by smoothing
    unit: money
    when: t == last
    formula: >
      sum((R_SMOOTHED[y] - R_BLOCKS[y]) / product(1 + WACC[u] for u in years(first, y)) for y in years(first, last))
    source: Section 2
    ours: The X that makes smoothed revenues worth the building blocks brings this to zero.

accounts:
  ACCOUNT:
    label: Corrections due
    cap: R_CAP
    settled_by: [LATE_CORRECTION]
    remainder: KR_DUE
    also_due: >
      DIFFERENCE_L + DIFFERENCE_CON + DIFFERENCE_CBT + DIFFERENCE_CA + DIFFERENCE_OTHER
      + discretion(DIFFERENCE_Q) + discretion(CAP_DRIFT)
    source: Section 5.1

checks:
  WITHIN_CAP:
    at_most: R_CAP
  LOSSES_WITHIN_CAP:
    label: Losses within their cap
    unit: MWh
    when: recorded(LOSS_CAP) and recorded(LOSS_VOLUME_ACTUAL)
    value: LOSS_VOLUME_ACTUAL
    at_most: LOSS_CAP * VOLUME_ACTUAL
    binding: false
    source: Section 3.1

statement:
  - title: Revenue cap
    lines: [IPC, X, R_SMOOTHED, KR, KR_P, LATE_CORRECTION, GAINS_RETURNED, R_CAP]
  - title: Controllable costs
    lines: [CC_FORECAST, CC_ACTUAL, CC_GAIN, CC_X_ACHIEVED, CC_X_NEXT, CC_REFERENCE_NEXT]
  - title: Building blocks
    when: recorded(I_PLANNED)
    lines: [RAB_PLANNED, D_PLANNED, OPEX_NONCON, L, CON, CBT, R_BLOCKS, SMOOTHING_GAP]
  - title: Differences for the next year's correction
    lines: [DIFFERENCE_Q, DIFFERENCE_L, DIFFERENCE_CON, DIFFERENCE_CBT, DIFFERENCE_CA, DIFFERENCE_OTHER]
  - Regulatory account
  - Regulatory asset base
