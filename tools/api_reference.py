"""Print the entries of the API reference as Markdown, from the package's signatures and numpydoc docstrings.

nbs/filters.lua runs this while `nbdev_docs` renders nbs/reference/api.ipynb.
"""

import ast
import doctest
import inspect
import re
import textwrap
from functools import cached_property
from itertools import groupby
from types import FunctionType
from typing import Any

import fedr_nb

SECTIONS = {
    "Fitting": ["fit", "Fit", "FedrWarning"],
    "Difference in differences": ["did", "Did"],
    "Decompositions": ["decompose", "Decomposition"],
    "Effects": ["Effect", "explore"],
    "Bands and tables": ["Band", "compare", "Table", "Threshold"],
    "Data": ["load_trade", "simulate_trade", "simulate_network"],
    "Parametric models": ["poisson", "Poisson", "tobit", "Tobit", "ImpliedEffect"],
    "Simulation": ["calibrate", "Process", "study", "Study"],
}
SHARED_ARGUMENTS = ["level", "uniform", "corrected", "draws", "seed", "bootstrap"]
FIELD_SECTIONS = ["Parameters", "Returns", "Attributes", "Raises", "Warns"]
PROPERTY = property | cached_property
LINE_LENGTH = 100  # a longer signature gets a line for each argument


def members(name: str) -> dict[str, Any]:
    """The public methods and properties of a class, inherited ones included, by their full names."""
    found: dict[str, Any] = {}
    for base in reversed(getattr(getattr(fedr_nb, name), "__mro__", [])):
        if base.__module__.startswith("fedr_nb"):
            found |= {f"{name}.{key}": member for key, member in vars(base).items() if key[0] != "_"}
    return {key: member for key, member in found.items() if isinstance(member, FunctionType | PROPERTY)}


def type_text(annotation: ast.expr | None) -> str:
    """A type as the source writes it. Those of packages that are imported late are written in quotes."""
    if annotation is None:
        raise ValueError("Every argument and result of the public interface needs a type.")
    if isinstance(annotation, ast.Constant) and isinstance(annotation.value, str):
        return annotation.value
    return ast.unparse(annotation)


def signature(name: str, item: Any) -> str:
    """The signature of a function or method, or the type of a property, as the source writes its types."""
    function = getattr(item, "fget", None) or getattr(item, "func", item)
    definition = ast.parse(textwrap.dedent(inspect.getsource(function))).body[0]
    if not isinstance(definition, ast.FunctionDef):
        raise TypeError(f"{name} is not a plain function.")
    result = type_text(definition.returns)
    if isinstance(item, PROPERTY):
        return f"{name}: {result}"

    types = {each.arg: each.annotation for each in definition.args.args + definition.args.kwonlyargs}
    arguments = []
    for parameter in inspect.signature(function).parameters.values():
        if parameter.name == "self":
            continue
        if parameter.kind == parameter.KEYWORD_ONLY and "*" not in arguments:
            arguments.append("*")
        text = f"{parameter.name}: {type_text(types[parameter.name])}"
        arguments.append(text if parameter.default is parameter.empty else f"{text} = {parameter.default!r}")
    one_line = f"{name}({', '.join(arguments)}) -> {result}"
    if len(one_line) <= LINE_LENGTH:
        return one_line
    return "\n".join([f"{name}(", *(f"    {argument}," for argument in arguments), f") -> {result}"])


def fields_markdown(section: str) -> str:
    """A section of `name : type` lines, each with an indented description, as a definition list."""
    items = []
    for field in re.split(r"\n+(?=\S)", section):
        header, _, description = field.partition("\n")
        names, colon, kind = header.partition(" : ")
        term = f"`{names}` : {kind}" if colon else f"`{header}`"
        description = textwrap.indent(textwrap.dedent(description), "    ").strip()
        items.append(f"{term}\n:   {description}" if description else term)
    return "\n\n".join(items)


def examples_markdown(section: str) -> str:
    """A section of doctests, as blocks of code and of output, with any prose left as it is."""
    parts = []
    for paragraph in section.split("\n\n"):
        if not paragraph.startswith(">>>"):
            parts.append(paragraph)
            continue
        shown = re.sub(r" *# doctest:.*", "", paragraph).replace(doctest.BLANKLINE_MARKER, "")
        for is_code, lines in groupby(shown.splitlines(), lambda line: line.startswith((">>> ", "... "))):
            parts.append("\n".join(["```python" if is_code else "```", *lines, "```"]))
    return "\n\n".join(parts)


def entry(name: str, item: Any) -> str:
    """The heading, signature and docstring of one function, class, method or property."""
    description, *sections = re.split(r"^(\w[\w ]*)\n-{3,}\n", inspect.getdoc(item) or "", flags=re.M)
    parts = [f"### {name} {{#{name}}}"]
    if not inspect.isclass(item):
        parts.append(f"```python\n{signature(name, item)}\n```")
    parts.append(description.strip())
    for title, section in zip(sections[::2], sections[1::2]):
        convert = fields_markdown if title in FIELD_SECTIONS else examples_markdown
        parts += [f"[{title}]{{.docstring-section}}", convert(section.strip())]
    return "\n\n".join(parts)


def shared_arguments_table() -> str:
    """A table of the methods that make a band or a test, by the shared arguments."""
    lines = ["| method | " + " | ".join(f"`{argument}`" for argument in SHARED_ARGUMENTS) + " |"]
    lines.append("|---|" + ":-:|" * len(SHARED_ARGUMENTS))
    for name, member in (members("Fit") | members("Effect")).items():
        taken = inspect.signature(member).parameters if inspect.isfunction(member) else ()
        if "level" in taken or "draws" in taken:
            marks = ["✓" if argument in taken else " " for argument in SHARED_ARGUMENTS]
            lines.append(f"| [`{name}`](#{name}) | " + " | ".join(marks) + " |")
    return "\n".join(lines)


def reference_markdown() -> str:
    """The table of shared arguments, and then the entries, section by section."""
    listed = [name for names in SECTIONS.values() for name in names]
    if sorted(listed) != sorted(fedr_nb.__all__):
        raise ValueError(f"SECTIONS and fedr_nb.__all__ differ in {set(listed) ^ set(fedr_nb.__all__)}.")
    parts = [shared_arguments_table()]
    for title, names in SECTIONS.items():
        parts.append(f"## {title}")
        for name in names:
            parts.append(entry(name, getattr(fedr_nb, name)))
            parts += [entry(full_name, member) for full_name, member in members(name).items()]
    return "\n\n".join(parts)


if __name__ == "__main__":
    print(reference_markdown())
