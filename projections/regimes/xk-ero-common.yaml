name: xk-ero-common
title: Kosovo, what every licensee's pricing rule shares
source: Energy Regulatory Office, ETR10 consultation paper (February 2016) and PES Pricing Rule
part: true
extends: [tariffs, asset-base]
year_starts: 04-01
holidays: XK
cap: MAR
revenue: ARR
discount_rate: I

inputs:
  HICP:
    label: Eurozone inflation in the year
    unit: rate
    set_by: [annual-update]
    min: -10%
    max: 20%
    default: >
      series('ea-hicp-rate', t) if published('ea-hicp-rate', t)
      else series('ea-hicp', t) / series('ea-hicp', t-1) - 1
    source: ETR10, section 5.2
  EURIBOR:
    label: Euribor
    unit: rate
    set_by: [annual-update]
    min: -5%
    max: 12%
    default: series('euribor', t) if published('euribor', t) else series('euribor', t, '02')
    source: ETR10, section 5.5
    ours: From a monthly series we take the February before the year starts, when the annual update is made.
  S:
    label: Premium over Euribor
    unit: rate
    set_by: [annual-update, period]
    min: 0
    source: ETR10, section 5.5
  ARR:
    label: Actual regulated revenue
    unit: money
    set_by: [revenue-report]
    min: 0
    default: assumed(MAR)
    source: ETR10, section 5.7
    ours: With no report, revenue is taken to equal the MAR.
  ASSET_INDEXATION:
    default: HICP[t-1] if t > start else 0
    default_when: ever(INVESTMENT)
    source: PES Pricing Rule, Schedule 2
    ours: The opening asset base is already in the prices of the first year.
  IMPACT:
    label: Financial impact of an event
    unit: money
    set_by: [extraordinary-event]
    default: 0
    source: PES Pricing Rule, Schedule 5, 7.5; revenues are positive and costs negative
  MATERIALITY:
    label: Materiality threshold
    unit: share
    set_by: [period]
    default: 5%
    source: PES Pricing Rule, Article 6

figures:
  I:
    label: Interest rate
    unit: rate
    formula: EURIBOR + S
    source: ETR10, section 5.5
  KREV:
    label: Revenue correction factor
    unit: money
    formula: 0 if t == start else (MAR[t-1] - ARR[t-1]) * (1 + I)
    source: ETR10, section 5.7; PES Pricing Rule, Schedule 1
    ours: It is zero in the first year of the operator's first period.
  LATE_CORRECTION:
    label: Late correction
    unit: money
    formula: 0 if t == start else drift(MAR[t-1]) * (1 + I)
    source: PES Pricing Rule, Schedule 4
    ours: What a determined MAR turns out to have missed enters the next, with a year's interest.

  # An extraordinary event's item is "date decided/date occurred". Those decided on one day are one review.
  REVIEW_IMPACT:
    label: Impact under review
    unit: money
    <<: &each_review
      when: recorded(IMPACT)
      items: items(IMPACT, depth=1)
      source: PES Pricing Rule, Schedule 5
    formula: sum(IMPACT[i])
  REVIEW_THRESHOLD:
    label: Threshold for the review
    unit: money
    <<: *each_review
    formula: MATERIALITY * ARR[t-1] * (last_day + 1 - min(day(j) for j in items(IMPACT[i]))) / days
    ours: The share of the year left counts from the review's earliest event, that day included.
  REVIEW_BARRED:
    label: Review barred for three months
    unit: flag
    <<: *each_review
    formula: >
      period_decided <= day(i) < add_months(period_decided, 3)
      or sum(1 for y in years(max(start, t-1), t) for j in items(IMPACT[y], depth=1)
             if day(j) < day(i) < add_months(day(j), 3) and not REVIEW_BARRED[y, j]) > 0
    ours: A review is launched and completed on the day it is decided.
  EXTRAORDINARY_ADJUSTMENT:
    label: Extraordinary adjustment
    unit: money
    formula: >
      sum(-REVIEW_IMPACT[j] for j in items(IMPACT, depth=1)
          if not REVIEW_BARRED[j] and abs(REVIEW_IMPACT[j]) > REVIEW_THRESHOLD[j])
    source: PES Pricing Rule, Schedule 5, 7.7
    ours: The supplier's schedule is applied to every licensee.

accounts:
  SHORTFALL:
    label: Revenue shortfall
    # Each year clears the one before, so the account needs no history beyond it.
    closing: SHORTFALL_FLOW
    flow: MAR + drift(MAR) - ARR
    flow_label: Shortfall of the year
    settlement: -(SHORTFALL_OPENING + SHORTFALL_OPENING_INTEREST)
    rate: I
    convention: year-end
    positive: owed-to-operator
    source: ETR10, section 5.7
    ours: The rules keep no account. This one shows what KREV and the late correction will settle.

checks:
  WITHIN_CAP:
    at_most: MAR
    source: PES Pricing Rule, Article 3
  MATERIAL:
    label: Extraordinary impact is material
    unit: money
    when: recorded(IMPACT)
    items: items(IMPACT, depth=1)
    value: abs(REVIEW_IMPACT[i])
    above: REVIEW_THRESHOLD[i]
    binding: false
    source: PES Pricing Rule, Schedule 5, 7.6
  REVIEW_IN_TIME:
    label: Review outside the three-month bar
    unit: flag
    when: recorded(IMPACT)
    items: items(IMPACT, depth=1)
    value: not REVIEW_BARRED[i]
    at_least: 1
    source: PES Pricing Rule, Schedule 5

deadlines:
  MAR_PROPOSAL:
    label: Propose the MAR and tariff
    business_days_before: 20
    met: recorded(MAR) or recorded(PRICE)
    source: PES Pricing Rule, Schedule 4, 6.10

statement:
  - title: Revenue shortfall
    lines: [ARR, SHORTFALL_OPENING, SHORTFALL_OPENING_INTEREST, SHORTFALL_SETTLEMENT, SHORTFALL_FLOW,
            SHORTFALL_CLOSING]
  - title: Extraordinary reviews
    when: recorded(IMPACT)
    lines: [REVIEW_IMPACT, REVIEW_THRESHOLD, REVIEW_BARRED]
