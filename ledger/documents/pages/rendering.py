"""The templates that the report and `serve` share.

Those that link take `figure_link(figure)` and `event_link(seq)` from whoever renders them.
"""

from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from events.values import each_value, path
from ledger.documents.pages.amounts import Money, fitting, grouped, rounded
from ledger.documents.pages.charts import waterfall
from projections.evaluation.approvals import approval_lines
from projections.timeline.citations import cite

TEMPLATES = Path(__file__).parent / "templates"


def environment(*own_folders: Path) -> Environment:
    templates = Environment(
        loader=FileSystemLoader([*own_folders, TEMPLATES]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    templates.globals.update(
        number=Money(""),
        fitting=fitting,
        grouped=grouped,
        rounded=rounded,
        approval_lines=approval_lines,
        cite=cite,
        path=path,
        each_value=each_value,
        waterfall=waterfall,
    )
    return templates
