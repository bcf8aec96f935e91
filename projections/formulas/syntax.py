"""The text of a formula as a syntax tree. It is parsed, never executed."""

import ast
import re
import warnings
from decimal import Decimal
from itertools import pairwise

from events import limits
from events.errors import InputError, quoted
from events.numbers import parse_number

# `2%` is not Python but `2j` is, and has the same length, so every position stays true.
_PERCENT = re.compile(r"(?<=[0-9])%")


class Source:
    def __init__(self, text: str) -> None:
        self.text = " ".join(text.split())
        if len(self.text) > limits.FORMULA_LENGTH:
            raise InputError(f"the formula is longer than {limits.FORMULA_LENGTH:,} characters. Split it.")
        if "#" in self.text:
            raise InputError("a formula cannot hold a # comment. Put it on a line of its own above.")
        self._bytes = self.text.encode(errors="replace")
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")
                self.tree = ast.parse(_PERCENT.sub("j", self.text), mode="eval").body
        except SyntaxError as error:
            near = self.text[max((error.offset or 1) - 10, 0) :]
            raise InputError(f"cannot read the formula near {quoted(near)} ({error.msg}).") from None
        except (ValueError, RecursionError, MemoryError):
            raise InputError("cannot read the formula: it is nested too deeply or is not text.") from None

    def of(self, node: ast.expr) -> str:
        return self._bytes[node.col_offset : node.end_col_offset].decode(errors="replace")

    def number(self, node: ast.expr) -> Decimal:
        """From the digits as written: the tree holds a float."""
        return Decimal(parse_number(self.of(node)))

    def split_number(self) -> str | None:
        """A number with a comma in it, which a function or a list would take for several."""
        for node in ast.walk(self.tree):
            pairs = list(pairwise(node.args if isinstance(node, ast.Call) else getattr(node, "elts", ())))
            tight = [(a, b) for a, b in pairs if b.col_offset - 1 == a.end_col_offset]
            # These take any count of arguments from two, so a third may be the rest of a number.
            is_open = isinstance(node, ast.Call) and self.of(node.func) in ("min", "max") and len(pairs) > 1
            for a, b in tight:
                left, right = re.search(r"(?<![\w.])\d+$", self.of(a)), re.match(r"\d+", self.of(b))
                stands_out = tight != pairs or (isinstance(a, ast.Constant) and isinstance(b, ast.Constant))
                if left and right and (right[0] == "000" or (is_open and stands_out)):
                    return f"{left[0]},{right[0]}"
        return None

    def string(self, node: ast.expr) -> str:
        return self.of(node)[1:-1]
