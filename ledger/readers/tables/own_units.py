"""What a row's own unit means for its money, where it names no scale or is not understood."""

import re

from events.errors import InputError, quoted
from ledger.readers.files.cells import Cell
from ledger.readers.tables.lines import Line
from ledger.readers.tables.meanings import Block
from ledger.readers.tables.unit_words import is_currency_alone, stated, unknown_words

_EACH_ROW = "Give each row its unit in a `unit` column, and leave out --in."


def _unit(line: Line) -> str:
    return f"{line.unit} {line.column_unit}".strip()


def _is_scaled_money(text: str) -> bool:
    return bool(stated(text).scale and stated(text).currencies)


class OwnUnits:
    """Beside `$'000`, a bare `$` means whole dollars. Alone, it may only name the currency of --in."""

    def __init__(self, blocks: list[Block], scale: str | None) -> None:
        self.blocks, self.scale = blocks, scale
        units = {_unit(line) for block in blocks for line in block.layout.lines}
        self._bare = set(filter(is_currency_alone, units))
        self._some_are_scaled = any(map(_is_scaled_money, units))
        self._unknown: dict[str, str] = {}
        # The first amount that --in scales: of those that name a currency, and in each table of the others.
        self._named: tuple[Cell, str] | None = None
        self._unnamed: dict[int, Cell] = {}

    def is_whole(self, line: Line) -> bool:
        return self._some_are_scaled and _unit(line) in self._bare

    def take(self, block: Block, line: Line, cell: Cell) -> None:
        """For each amount of money."""
        # A percentage or cents are refused for what they are.
        says = stated(line.unit_cell)
        if (words := unknown_words(line.unit_cell)) and not (says.percent or says.cents):
            scale = stated(_unit(line)).scale
            said = f"the unit {quoted(line.unit_cell)} is not understood"
            if re.search("[0-9]", words) or not (scale or self.scale):
                fix = "" if re.search("[0-9]", words) else ", or say what it means with --in"
                raise InputError(f"{line.place}: {said}. Write it like EUR, EUR '000 or EUR m{fix}.")
            self._unknown.setdefault(
                said, f"{line.place}: {said} in full, and is read as {scale or self.scale}."
            )
        if (
            self._some_are_scaled
            and not (self.scale or _unit(line) or cell.unit)
            and block.layout.form != "across"
        ):
            self._unknown.setdefault(
                "", f"{line.place}: has no unit, though other rows have, and is read as whole amounts."
            )
        if self.scale in (None, "units") or self.is_whole(line) or stated(f"{_unit(line)} {cell.unit}").scale:
            return
        if _unit(line) in self._bare:
            self._named = self._named or (cell, _unit(line))
        else:
            self._unnamed.setdefault(id(block), cell)

    def findings(self) -> tuple[list[str], list[str]]:
        """The problems and the warnings, once every amount is taken."""
        warnings = list(self._unknown.values())
        if not (self._named or self._unnamed):
            return [], warnings
        titles = dict.fromkeys(cell for block in self.blocks for cell in block.layout.titles)
        scaled = next((cell for cell in titles if _is_scaled_money(cell.text)), None)
        bare = [cell for cell in titles if is_currency_alone(cell.text)] if self._unnamed else []
        # Atop the only table, `$` may just name the currency. Over a part of the file, it is that part's.
        start = min((cell.row for cell in self._unnamed.values()), default=0)
        own = [(cell, cell.text) for cell in bare if self.blocks[1:] or cell.row > start]
        own += [self._named] if self._named and self._unnamed else []
        if scaled and own:
            cell, unit = own[0]
            return [
                f"{cell.row_place}: {quoted(unit)} says that some amounts are whole, but "
                f"{quoted(scaled.value)} and --in would scale them all. {_EACH_ROW}"
            ], warnings
        for cell, unit in (
            [self._named] if self._named else [(cell, cell.text) for cell in bare[:1] if not scaled]
        ):
            warnings.append(
                f"{cell.row_place}: {quoted(unit)} is taken to name only the currency, so its amounts are in "
                f"{self.scale}. If they are whole: {_EACH_ROW[0].lower()}{_EACH_ROW[1:]}"
            )
        return [], warnings
