"""An installed copy must hold its rulebooks, examples and templates, and run outside the checkout."""

import os
import subprocess
import sys
from pathlib import Path

from hatchling.builders.wheel import WheelBuilder

ROOT = Path(__file__).parent.parent


def test_the_wheel_runs_the_demo_and_writes_a_report():
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(Path("dist").absolute()), versions=["standard"])
    subprocess.run(
        [sys.executable, "-m", "pip", "install", "-q", "--no-deps", "--no-index", "--target", "site", wheel],
        check=True,
    )
    installed = os.environ | {"PYTHONPATH": str(Path("site").absolute())}

    def output(*command):
        return subprocess.run(
            [sys.executable, *command], env=installed, check=True, capture_output=True, text=True
        ).stdout

    assert output("-c", "import ledger; print(ledger.__file__)").startswith(installed["PYTHONPATH"])
    output("site/bin/revledger", "demo")
    output("site/bin/revledger", "report", "keds", "keds.html")
    assert "4,744,131.00" in Path("keds.html").read_text()
    assert output("site/bin/revledger", "--version").startswith("revledger, version ")
