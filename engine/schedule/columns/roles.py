"""Whether a field is a joint's or a load case's."""

from ...basics.units import FORCE, LINE_FORCE, MOMENT, RATIO, STRESS
from ...library.model import Field

JOINT, CASE, EITHER = "joint", "case", "either"


def is_load(field: Field) -> bool:
    return field.essential and field.unit.dimension in (FORCE, MOMENT, LINE_FORCE, STRESS)


def is_factor(field: Field) -> bool:
    return field.type == "number" and field.unit.dimension == RATIO


def owner(field: Field) -> str:
    if field.belongs_to:
        return field.belongs_to
    # Libraries older than `belongs_to` say nothing even of the load case's name.
    if is_load(field) or field.name == CASE:
        return CASE
    return EITHER if field.essential or is_factor(field) else JOINT
