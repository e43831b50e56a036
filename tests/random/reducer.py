"""Shrinks a failing program, in place, for as long as it fails in the same way."""

from collections.abc import Callable, Iterator

import model as m

Test = Callable[[], bool]

PLAIN_VALUES: dict[m.Base, m.Scalar] = {
    m.Base.INTEGER: 1,
    m.Base.REAL: 1.0,
    m.Base.BOOLEAN: True,
    m.Base.CHARACTER: "c",
    m.Base.STRING: "s",
}
# These fields refer to a node that lives elsewhere, or have to stay places.
LEFT_ALONE = ("routine", "target", "array", "subject")


def stand_ins(expression: m.Expression) -> Iterator[m.Expression]:
    if isinstance(expression, m.Literal):
        return
    if not expression.type.shape:
        yield m.Literal(expression.type, PLAIN_VALUES[expression.type.base])
    for part in vars(expression).values():
        if isinstance(part, m.Expression) and part.type == expression.type:
            if not isinstance(part, (m.Input, m.Convert)):  # these depend on where they stand
                yield part


def shrink_list(items: list[m.Node], still_fails: Test) -> None:
    for position in reversed(range(len(items))):
        item = items[position]
        if isinstance(item, m.Expression):
            for items[position] in stand_ins(item):
                if still_fails():
                    break
            else:
                items[position] = item
        else:
            del items[position]
            if still_fails():
                continue
            items.insert(position, item)
        shrink(items[position], still_fails)


def shrink(node: m.Node, still_fails: Test) -> None:
    fields = vars(node)
    for name, part in reversed(list(fields.items())):
        if name.endswith("sizes"):  # the types rely on them
            continue
        if isinstance(part, list) and all(isinstance(item, m.Node) for item in part):
            shrink_list(part, still_fails)
        elif isinstance(part, m.Expression) and name not in LEFT_ALONE:
            for fields[name] in stand_ins(part):
                if still_fails():
                    break
            else:
                fields[name] = part
            shrink(fields[name], still_fails)
        elif isinstance(part, m.Node) and name != "routine":
            shrink(part, still_fails)
