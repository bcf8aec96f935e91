"""How each type of event behaves, for code that reads stored events and needs no model."""

# These have a target, whose stream and date they take.
AMENDMENTS = frozenset({"correction", "retraction", "resolution", "attachment", "clock-reset"})
ADOPTIONS = frozenset({"operator", "rule-change"})
ADDITIVE = frozenset({"pass-through", "investment", "extraordinary-event"})
# A later one replaces all of a symbol's items: an estimated total must not survive beside its actual parts.
WHOLE = frozenset({"revenue-report", "base-year-audit"})
SETTING_INPUTS = (
    "period",
    "base-year-audit",
    "annual-update",
    "pass-through",
    "revenue-report",
    "tariff",
    "investment",
    "extraordinary-event",
)
# Events about the ledger itself, and the stream of each. No file holds them, and they move no figure.
PROPOSALS_STREAM, POLICY_STREAM = "review:proposals", "review:policy"
REVIEW_STREAMS = dict.fromkeys(("proposal", "approval", "rejection"), PROPOSALS_STREAM) | {
    "policy": POLICY_STREAM
}
TYPES = (
    "operator",
    "rule-change",
    *SETTING_INPUTS,
    "index",
    "determination",
    "publication",
    "transfer",
    "correction",
    "retraction",
    "resolution",
    "attachment",
    "clock-reset",
)
