"""The working as lines that a colleague can redo on a calculator."""

import re
from collections.abc import Iterable
from typing import Any, NamedTuple

from bearing_desktop.core.findings import Note, Step
from bearing_desktop.messages import formats
from bearing_desktop.messages.sentences import sentence

_CONSTANT = re.compile(r"\d\.\d")


class WorkingLine(NamedTuple):
    title: str
    symbol: str
    formula: str  # in symbols
    numbers: str  # the same, with the numbers put in
    result: str
    source: str

    @property
    def equation(self) -> str:
        """Symbol = formula = numbers = result, without the parts that would only repeat."""
        parts = [self.symbol, self.formula, self.numbers, self.result]
        if self.result.startswith(self.numbers) or self.numbers == self.formula:
            del parts[2]
        return " = ".join(part for part in parts if part)


def working_line(step: Step) -> WorkingLine:
    formula = _CONSTANT.sub(lambda constant: formats.localise(constant[0]), step.formula)
    return WorkingLine(
        title=sentence(step.title),
        symbol=step.symbol,
        formula=formula.format_map({name: name for name in step.inputs}),
        numbers=formula.format_map({name: _operand(value) for name, value in step.inputs.items()}),
        result=f"{formats.number(step.value, formats.WORKING_DIGITS)} {formats.unit(step.unit)}".strip(),
        source=sentence(step.source) if isinstance(step.source, Note) else step.source,
    )


def _operand(value: float) -> str:
    # No thousands marks: between formula signs, 1,483 could be read either way.
    text = formats.plain(float(f"{value:.{formats.WORKING_DIGITS}g}"))
    return f"({text})" if value < 0 else text


def working_text(steps: Iterable[Step]) -> str:
    lines = map(working_line, steps)
    return "\n".join(f"{line.title} [{line.source}]\n    {line.equation}" for line in lines)


def step_json(step: Step) -> dict[str, Any]:
    line = working_line(step)
    return {
        "symbol": step.symbol,
        "title": line.title,
        "formula": line.equation,
        "value": step.value,
        "unit": step.unit,
        "source": line.source,
    }
