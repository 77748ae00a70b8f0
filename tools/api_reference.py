"""The entries of the API reference, as Markdown, from the package's signatures and docstrings."""

import ast
import inspect
import textwrap
from typing import Any

import fedr_nb

SECTIONS = {
    "Fitting": ["fit", "Fit", "FedrWarning"],
    "Effects": ["Effect", "explore"],
    "Bands and tables": ["Band", "Table", "Threshold"],
    "Data": ["load_trade", "simulate_trade", "simulate_network"],
    "Parametric models": ["poisson", "Poisson", "tobit", "Tobit", "ImpliedEffect"],
    "Simulation": ["calibrate", "Process", "study", "Study"],
}
SHARED_ARGUMENTS = ["level", "uniform", "corrected", "draws", "seed", "bootstrap"]
LINE_LENGTH = 100  # a longer signature gets a line for each argument


def members(name: str) -> dict[str, Any]:
    """The public methods and properties of a class, by their full names; nothing for a function."""
    item = getattr(fedr_nb, name)
    if not inspect.isclass(item):
        return {}
    return {f"{name}.{key}": member for key, member in vars(item).items() if not key.startswith("_")}


def type_text(annotation: ast.expr | None) -> str:
    """A type as the source writes it. Those of packages that are imported late are written in quotes."""
    if annotation is None:
        raise ValueError("Every argument and result of the public interface needs a type.")
    if isinstance(annotation, ast.Constant) and isinstance(annotation.value, str):
        return annotation.value
    return ast.unparse(annotation)


def signature(name: str, item: Any) -> str:
    function: Any = item.fget if isinstance(item, property) else item
    definition = ast.parse(textwrap.dedent(inspect.getsource(function))).body[0]
    if not isinstance(definition, ast.FunctionDef):
        raise TypeError(f"{name} is not a plain function.")
    result = type_text(definition.returns)
    if isinstance(item, property):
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


def entry(name: str, item: Any) -> str:
    description, prompt, example = (inspect.getdoc(item) or "").partition(">>>")
    parts = [f"### {name}"]
    if not inspect.isclass(item):
        parts.append(f"```python\n{signature(name, item)}\n```")
    parts.append(description.strip())
    if example:
        parts.append(f"```pycon\n{prompt}{example}\n```")
    return "\n\n".join(parts)


def who_takes_what() -> str:
    """A table of the methods that make a band or a test, by the shared arguments."""
    lines = ["| method | " + " | ".join(f"`{argument}`" for argument in SHARED_ARGUMENTS) + " |"]
    lines.append("|---|" + ":-:|" * len(SHARED_ARGUMENTS))
    for name, member in (members("Fit") | members("Effect")).items():
        taken = inspect.signature(member).parameters if inspect.isfunction(member) else ()
        if "level" in taken or "draws" in taken:
            marks = ["✓" if argument in taken else " " for argument in SHARED_ARGUMENTS]
            lines.append(f"| `{name}` | " + " | ".join(marks) + " |")
    return "\n".join(lines)


def reference_markdown() -> str:
    listed = [name for names in SECTIONS.values() for name in names]
    if sorted(listed) != sorted(fedr_nb.__all__):
        raise ValueError(f"SECTIONS and fedr_nb.__all__ differ in {set(listed) ^ set(fedr_nb.__all__)}.")
    parts = [who_takes_what()]
    for title, names in SECTIONS.items():
        parts.append(f"## {title}")
        for name in names:
            parts.append(entry(name, getattr(fedr_nb, name)))
            parts += [entry(full_name, member) for full_name, member in members(name).items()]
    return "\n\n".join(parts)
