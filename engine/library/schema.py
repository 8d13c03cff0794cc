"""What a ruleset file may hold."""

from functools import cached_property
from typing import Annotated, Any, Literal, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, TypeAdapter, ValidationError

from ..basics.built_in import LANGUAGES
from ..basics.messages import Fault, Location, Message, message, undecodable
from ..basics.yaml_text import Place, YamlFault, YamlText, read_yaml
from ..language.checker import unknown_name
from .model import CheckKind, FieldType, Printed

FORMAT = 1


def _listed(value: Any) -> Any:
    return [value] if isinstance(value, str) else value


def _word_or_truth(value: Any) -> Any:
    """So that a slip gives one fault, not one for each kind that it might have been."""
    return value if value in ("safe", "named") else TypeAdapter(bool).validate_python(value)


def _keyed(key: str) -> BeforeValidator:
    return BeforeValidator(lambda value: {key: value} if isinstance(value, str) else value)


Names = Annotated[list[str], BeforeValidator(_listed)]
Wording = Annotated[dict[Literal[LANGUAGES], str], _keyed("en")]  # type: ignore[valid-type]
RefByCode = Annotated[dict[str, str], _keyed("other")]
NamesByCode = Annotated[
    dict[str, Names], BeforeValidator(lambda value: value if isinstance(value, dict) else {"other": value})
]
Trust = Literal["code text", "secondary", "unverified"]
TrustByCode = Annotated[dict[str, Trust], _keyed("other")]


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", allow_inf_nan=False)


class Cited(Strict):
    ref: RefByCode | None = None
    trust: TrustByCode | None = None


class ClauseText(Cited):
    id: str | None = None
    when: str | None = None
    overrides: Names = []
    otherwise: bool = False
    assume: Annotated[bool | Literal["safe", "named"], BeforeValidator(_word_or_truth)] = False
    else_likely: NamesByCode = {}
    advised: bool = False
    needs: Names = []
    covers: Names = []
    reading: Wording | None = None
    note: Wording | None = None
    value: str | None = None
    word: str | None = None
    stated: str | None = None
    check: str | None = None
    exempt: Wording | None = None
    fail: Wording | None = None
    warn: Wording | None = None
    unknown: Wording | None = None
    remark: Wording | None = None
    not_checked: Wording | None = None
    invalid: Wording | None = None
    suppose: dict[str, str] | None = None


class ThingText(ClauseText):
    title: Wording | None = None
    clauses: list[ClauseText] = []


class NoteText(ThingText):
    reported_as: str | None = None


class CheckText(NoteText):
    kind: CheckKind | None = None
    topic: str | None = None


class ValueText(ThingText):
    symbol: str | None = None
    unit: str | None = None
    show: bool | None = None
    says: Wording | None = None
    denies: Wording | None = None
    printed: Printed | None = None
    listed_for_welds: bool | None = None


class ChoiceText(Strict):
    en: str | None = None
    ru: str | None = None
    uk: str | None = None
    aliases: Names = []

    @cached_property
    def label(self) -> dict[str, str]:
        return {lang: words for lang, words in (("en", self.en), ("ru", self.ru), ("uk", self.uk)) if words}


class InputText(ValueText):
    type: FieldType | None = None
    range: str | None = None
    aliases: Names = []
    choices: dict[str, Annotated[ChoiceText, _keyed("en")]] = {}
    choices_from: Names = []
    aliases_first: bool | None = None
    kinds_of: str | None = None
    forms: Names = []
    words: dict[str, float] = {}
    refused: dict[str, Wording] = {}
    help: Wording | None = None
    essential: bool | None = None
    belongs_to: Literal["joint", "case", "either"] | None = None
    believable: str | None = None


class ParagraphText(Strict):
    says: Wording | None = None
    trust: Trust | None = None
    checked_by: Names = []
    on_the_drawing: str | None = None
    out_of_scope: Wording | None = None


class RulesetText(Cited):
    applies: str | None = None
    retired: bool = False
    former_ids: dict[str, Names] = {}
    inputs: dict[str, InputText] = {}
    values: dict[str, ValueText] = {}
    checks: dict[str, CheckText] = {}
    notes: dict[str, NoteText] = {}
    read_in: Wording | None = None
    paragraphs: dict[str, ParagraphText] = {}


class Manifest(Strict):
    """A code.yaml. Its format is that of all the code's rulesets."""

    format: int
    title: Wording
    edition: Wording
    aliases: Names = []
    include: Names = []
    workbooks: Names = []
    sizes_only: bool = False
    not_covered: list[Wording] = []
    example: list[dict[str, str]] = []


_Model = TypeVar("_Model", bound=Strict)
_MODELS = (InputText, CheckText, RulesetText, Manifest, ChoiceText, ParagraphText)
_KEYS = {key for model in _MODELS for key in model.model_fields}


def read_model(model: type[_Model], path: str, content: bytes, faults: list[Fault]) -> tuple[_Model, YamlText] | None:
    try:
        text = read_yaml(content.decode("utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"))
    except UnicodeDecodeError as error:
        faults.append(Fault(undecodable(path, error), message("rulesets.not_utf8")))
        return None
    except YamlFault as fault:
        faults.append(Fault(Location(path, fault.line), fault.message))
        return None
    try:
        return model.model_validate(text.data), text
    except ValidationError as error:
        for found in error.errors():
            faults.append(Fault(Location(path, text.line(found["loc"])), _explain(found["loc"], found)))
        return None


def _explain(place: Place, error: Any) -> Message:
    key = str(next((part for part in reversed(place) if isinstance(part, str) and part not in ("[key]", "other")), ""))
    if error["type"] == "extra_forbidden":
        return unknown_name("unknown_key", key, _KEYS - {key}).message
    if error["type"] == "missing":
        return message("rulesets.missing_key", name=key)
    if error["type"] == "literal_error":
        choices = error["ctx"]["expected"].replace(" or ", ", ").replace("'", "")
        return message("rulesets.not_a_choice", found=str(error["input"]), choices=choices)
    forms = {"bool": "yes_or_no", "string": "text", "list": "list", "int": "number", "float": "number"}
    form = forms.get(error["type"].partition("_")[0], "settings")
    return message(f"rulesets.needs_{form}", name=key)
