"""Everything that a user chooses about an expansion."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from lifetable_gui.core.abridged import OUT_OF_RANGE, UNKNOWN_CHOICE
from lifetable_gui.core.arrays import TOP_AGE
from lifetable_gui.core.laws import LAWS
from lifetable_gui.core.methods.declaration import Option, OptionValue, Reference
from lifetable_gui.core.methods.registry import DEFAULT_METHOD, METHODS
from lifetable_gui.core.notices import InputError, error
from lifetable_gui.language import phrase

UNKNOWN_OPTION = error("unknown-option", "Method {method} has no option “{name}”. It has: {choices}.")
NOT_A_WHOLE_NUMBER = error("not-a-whole-number", "{name} must be a whole number, not “{value}”.")
NOT_A_NUMBER = error("option-not-a-number", "{name} must be a number, not “{value}”.")
BAD_INTEREST = error(
    "bad-interest",
    "The interest rate must lie between 0 and 0.3, not {value}. Write 6% as 0.06, or with its % sign.",
)

HIGHEST_INTEREST = 0.3
LAST_AGE = Option(
    "last-age", phrase("Last age"), phrase("The age of the complete table's last, open row."), 110, 60, TOP_AGE
)
CLOSURE = Option(
    "closure",
    phrase("Closing law"),
    phrase("The law for the ages from the open group on. It is made to agree with that group's rate, if known."),
    "automatic",
    choices={"automatic": phrase("Automatic"), **{key: law.name for key, law in LAWS.items()}},
)
BOOTSTRAP = Option(
    "bootstrap",
    phrase("Simulated tables"),
    phrase("How many tables to simulate for the 95% intervals of a method that has none of its own."),
    400,
    100,
    10_000,
)
BORROW = Option(
    "borrow",
    phrase("Borrow between places"),
    phrase(
        "Each place also leans on the other places, sexes and periods, as far as the data show them to be alike."
    ),
    False,
)
JOIN_AGE = Option(
    "join-age", phrase("Join at age"), phrase("The age at which the second method takes over."), 60, 1, 110
)
JOIN_BLEND = Option(
    "join-blend",
    phrase("Blend over (years)"),
    phrase("The span over which one curve fades into the other."),
    6,
    0,
    40,
)
_TRUTH = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}


@dataclass(frozen=True)
class Choice:
    """A method and the options that differ from its defaults."""

    method: str
    options: Mapping[str, OptionValue] = field(default_factory=dict)

    def with_defaults(self) -> dict[str, OptionValue]:
        return {option.key: self.options.get(option.key, option.default) for option in METHODS[self.method].options}


@dataclass(frozen=True)
class Join:
    """A second method for the older ages."""

    method: str
    age: int = 60
    blend: int = 6
    options: Mapping[str, OptionValue] = field(default_factory=dict)

    @property
    def choice(self) -> Choice:
        return Choice(self.method, self.options)


@dataclass(frozen=True)
class Recipe:
    method: str = DEFAULT_METHOD
    options: Mapping[str, OptionValue] = field(default_factory=dict)
    adjust: bool = False
    closure: str = "automatic"
    last_age: int = 110
    reference: Reference | None = None
    join: Join | None = None
    bootstrap: int = 0  # the number of simulated tables; 0 for none
    borrow: bool = False  # places borrow from each other
    interest: float | None = None  # a share a year; it adds the commutation columns

    @property
    def can_borrow(self) -> bool:
        return self.method == DEFAULT_METHOD and self.join is None and not self.adjust

    @property
    def borrows(self) -> bool:
        return self.borrow and self.can_borrow

    @property
    def choice(self) -> Choice:
        return Choice(self.method, self.options)


def uses_slow_method(recipe: Recipe) -> bool:
    return any(METHODS[choice.method].slow for choice in (recipe, recipe.join or recipe))


def checked(recipe: Recipe) -> Recipe:
    """The recipe with each value in its proper type. Raises an `InputError` for one that is not allowed."""
    if recipe.interest is not None and not 0 <= recipe.interest <= HIGHEST_INTEREST:
        raise InputError(BAD_INTEREST(value=float(recipe.interest)))
    join = recipe.join
    if join is not None:
        age, blend = int(typed(JOIN_AGE, join.age)), int(typed(JOIN_BLEND, join.blend))
        join = Join(join.method, age, blend, _checked_options(join.choice))
    return replace(
        recipe,
        options=_checked_options(recipe.choice),
        closure=str(typed(CLOSURE, recipe.closure)),
        last_age=int(typed(LAST_AGE, recipe.last_age)),
        bootstrap=int(typed(BOOTSTRAP, recipe.bootstrap)) if recipe.bootstrap else 0,
        join=join,
    )


def _checked_options(choice: Choice) -> dict[str, OptionValue]:
    if choice.method not in METHODS:
        raise InputError(UNKNOWN_CHOICE(name=phrase("Method"), value=choice.method, choices=", ".join(METHODS)))
    declared = {option.key: option for option in METHODS[choice.method].options}
    for key in choice.options.keys() - declared.keys():
        raise InputError(UNKNOWN_OPTION(method=choice.method, name=key, choices=", ".join(declared) or "–"))
    return {key: typed(declared[key], value) for key, value in choice.options.items()}


def typed(option: Option, value: OptionValue) -> OptionValue:
    """`value`, which may be text from a command line, as the option's type and within its range."""
    if isinstance(option.default, bool):
        if str(value).lower() not in _TRUTH:
            raise InputError(UNKNOWN_CHOICE(name=option.key, value=value, choices="yes, no"))
        return _TRUTH[str(value).lower()]
    if isinstance(option.default, str):
        if value not in option.choices:
            raise InputError(UNKNOWN_CHOICE(name=option.key, value=value, choices=", ".join(option.choices)))
        return value
    try:
        number = float(value)
    except ValueError:
        raise InputError(NOT_A_NUMBER(name=option.key, value=value)) from None
    if not option.low <= number <= option.high:
        raise InputError(OUT_OF_RANGE(name=option.key, low=option.low, high=option.high, value=number))
    if isinstance(option.default, int) and not number.is_integer():
        raise InputError(NOT_A_WHOLE_NUMBER(name=option.key, value=value))
    return type(option.default)(number)
