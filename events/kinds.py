"""How each type of event behaves, for code that reads stored events and needs no model."""

AMENDMENTS = frozenset({"correction", "retraction"})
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
TYPES = (
    "operator",
    "rule-change",
    *SETTING_INPUTS,
    "index",
    "determination",
    "publication",
    "correction",
    "retraction",
)
