name: xk-ero-dso
title: Kosovo, distribution system operator
source: Energy Regulatory Office, ETR10 consultation paper (February 2016); review of DUOS charges (2014)
extends: xk-ero-network

inputs:
  BILLED_ENERGY:
    label: Energy billed at a voltage level
    unit: MWh
    set_by: [annual-update]
    items: &levels "['35kv', '10kv', '0.4kv']"
    source: DUOS review, section 4.2
  PEAK_LOAD:
    label: Load at system peak
    unit: kW
    set_by: [annual-update]
    items: *levels
    source: DUOS review, section 4.1
  TECHNICAL_LOSSES:
    label: Technical losses arising
    unit: MWh
    set_by: [annual-update]
    items: *levels
    default: assumed(0)
    default_when: recorded(TECHNICAL_LOSSES) and sum(BILLED_ENERGY[i]) == 0
    source: DUOS review, section 4.3; a level's lines and the transformers that feed it
    ours: A level with no customers has no losses unless they are recorded.
  COMMERCIAL_LOSSES:
    label: Commercial losses, all levels
    unit: MWh
    set_by: [annual-update]
    source: DUOS review, section 4.4
  COMMERCIAL_LOSS_RATE:
    label: Commercial losses over billed energy
    unit: share
    set_by: [annual-update, period]
    items: "['35kv', '10kv']"
    source: DUOS review, section 4.4
  FIXED_OPMC_SHARE:
    label: Fixed share of operating costs
    unit: share
    set_by: [annual-update, period]
    source: DUOS review, sections 4 and 6

figures:
  FIXED_COST:
    label: Fixed costs
    unit: money
    when: recorded(BILLED_ENERGY)
    formula: DEPC + RTNC + FIXED_OPMC_SHARE * OPMC
    source: DUOS review, section 4
  VARIABLE_COST:
    label: Variable costs, without losses
    unit: money
    when: recorded(BILLED_ENERGY)
    formula: MAR - FIXED_COST - LSSC
    source: DUOS review, section 4
  TECHNICAL_ALLOCATED:
    label: Technical losses allocated
    unit: MWh
    <<: &each_level
      when: recorded(BILLED_ENERGY)
      items: items(BILLED_ENERGY)
    formula: >
      0 if BILLED_ENERGY[i] == 0
      else BILLED_ENERGY[i] * (TECHNICAL_LOSSES['35kv'] / sum(BILLED_ENERGY)
      + (TECHNICAL_LOSSES['10kv'] / (sum(BILLED_ENERGY['10kv']) + sum(BILLED_ENERGY['0.4kv'])) if i != '35kv' else 0))
      + (TECHNICAL_LOSSES[i] if i == '0.4kv' else 0)
    source: DUOS review, section 4.3
  COMMERCIAL_ALLOCATED:
    label: Commercial losses allocated
    unit: MWh
    <<: *each_level
    formula: >
      0 if BILLED_ENERGY[i] == 0
      else COMMERCIAL_LOSSES - sum(COMMERCIAL_ALLOCATED[j] for j in items(BILLED_ENERGY) if j != i) if i == '0.4kv'
      else COMMERCIAL_LOSS_RATE[i] * BILLED_ENERGY[i]
    source: DUOS review, section 4.4
  LOSSES_ALLOCATED:
    label: Losses allocated, all levels
    unit: MWh
    when: recorded(BILLED_ENERGY)
    formula: sum(TECHNICAL_ALLOCATED) + sum(COMMERCIAL_ALLOCATED)
    source: DUOS review, sections 4.3 and 4.4
  DUOS_COST:
    label: Costs allocated
    unit: money
    <<: *each_level
    formula: >
      0 if BILLED_ENERGY[i] == 0
      else FIXED_COST * PEAK_LOAD[i] / sum(PEAK_LOAD[j] for j in items(BILLED_ENERGY) if BILLED_ENERGY[j] != 0)
      + VARIABLE_COST * BILLED_ENERGY[i] / sum(BILLED_ENERGY)
      + LSSC * ((TECHNICAL_ALLOCATED[i] + COMMERCIAL_ALLOCATED[i]) / LOSSES_ALLOCATED if LOSSES_ALLOCATED != 0
                else BILLED_ENERGY[i] / sum(BILLED_ENERGY))
    source: DUOS review, sections 4.1 to 4.4
    ours: >
      The allowed cost of losses is spread over technical and commercial losses by volume. A level with no
      energy billed bears no costs.
  DUOS_CHARGE:
    label: DUOS charge per MWh
    unit: price
    <<: *each_level
    items: "[j for j in items(BILLED_ENERGY) if BILLED_ENERGY[j] != 0]"
    formula: DUOS_COST[i] / BILLED_ENERGY[i]
    source: DUOS review, section 5
  DUOS_REVENUE:
    label: Recovered by DUOS charges
    unit: money
    when: recorded(BILLED_ENERGY)
    formula: sum(DUOS_CHARGE[j] * BILLED_ENERGY[j] for j in items(BILLED_ENERGY) if BILLED_ENERGY[j] != 0)
    source: DUOS review, section 3.1

checks:
  LEVELS_BILLED:
    label: Energy is billed where there is load
    unit: flag
    when: recorded(BILLED_ENERGY) and recorded(PEAK_LOAD)
    items: items(PEAK_LOAD)
    value: PEAK_LOAD[i] == 0 or sum(BILLED_ENERGY[i]) > 0
    at_least: 1
    warning: this level has load but no BILLED_ENERGY, so the other levels bear its costs.
    source: DUOS review, section 4
  CHARGES_RECOVER_MAR:
    label: DUOS charges recover the MAR
    unit: money
    when: recorded(BILLED_ENERGY)
    value: abs(DUOS_REVENUE - MAR)
    at_most: 0.01
    source: DUOS review, section 3.1

statement:
  - Indexation and losses
  - Maximum allowed revenues
  - Revenue shortfall
  - title: Distribution use of system charges
    when: recorded(BILLED_ENERGY)
    lines: [FIXED_COST, VARIABLE_COST, DUOS_COST, DUOS_CHARGE, DUOS_REVENUE]
  - Extraordinary reviews
  - Regulatory asset base
