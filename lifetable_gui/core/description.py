"""How a table was made, in words, for the screen, the workbook and the report alike."""

from lifetable_gui.core.expansion import Expansion
from lifetable_gui.core.methods.registry import METHODS
from lifetable_gui.core.observations import MEASURE_NAMES, SEX_NAMES, Measure
from lifetable_gui.core.recipe import BORROW, Choice, Recipe
from lifetable_gui.core.separation import A0_RULES, AX_RULES, OPEN_RULES
from lifetable_gui.core.standards.countries import countries
from lifetable_gui.core.table import Abridged
from lifetable_gui.language import number, phrase, tr

Facts = list[tuple[str, str]]

COMPARED_ALONE = phrase("The methods are compared on this table's own data, without borrowing between places.")


def method_name(recipe: Recipe) -> str:
    name = tr(METHODS[recipe.method].name)
    if recipe.borrows:
        return tr("{method}, with borrowing between places", method=name)
    if recipe.join:
        name = tr("{first}, then {second}", first=name, second=METHODS[recipe.join.method].name)
    return tr("{method}, adjusted", method=name) if recipe.adjust else name


def input_facts(source: Abridged) -> Facts:
    seen, conventions, table = source.observations, source.conventions, source.table
    facts = [
        (tr("Built from"), tr(source.estimated_from or MEASURE_NAMES[seen.measure])),
        (tr("Sex"), tr(SEX_NAMES[seen.sex])),
    ]
    if seen.country is not None:
        facts.append((tr("Country"), countries()[seen.country].name))
    if source.counts is not None:
        totals = {"deaths": float(source.counts.deaths.sum()), "years": float(source.counts.exposure.sum())}
        if source.estimated_from is None:  # or they are not the counts that were given
            facts.append((tr("Size"), tr("{deaths:,.0f} deaths in {years:,.0f} person-years", **totals)))
        facts.append((tr("Years covered"), number(seen.years)))
    if seen.uses_births and seen.births is not None:
        facts.append((tr("Births"), number(seen.births, ",.0f")))
    if seen.completeness < 1 and seen.measure in (Measure.COUNTS, Measure.MX):
        facts.append((tr("Deaths registered (%)"), number(100 * seen.completeness)))
    own_ax = seen.ax is not None and conventions.ax_rule == "given"
    if table.ages[:2].tolist() == [0, 1]:
        given = conventions.a0 is not None or (own_ax and seen.ax is not None and seen.ax[0] >= 0)
        rule = tr("given") if given else tr(A0_RULES[conventions.a0_rule])
        facts.append(("a0", f"{number(float(table.ax[0]), '.3f')} ({rule})"))
    rule_key = conventions.ax_rule if own_ax or conventions.ax_rule != "given" else "greville"
    facts.append((tr("ax rule"), tr(AX_RULES[rule_key])))
    if conventions.open_expectancy:
        facts.append((tr("Life expectancy in the open group"), number(conventions.open_expectancy)))
    elif source.structure is not None and source.open_rate is not None:
        facts.append((tr("Open group in the abridged table"), tr(OPEN_RULES[conventions.open_rule])))
    return [*facts, (tr("Radix"), number(float(table.lx[0]), ",.9g"))]


def method_facts(recipe: Recipe) -> Facts:
    facts = _choice_facts(recipe.choice, recipe)
    if recipe.borrows:
        facts.append((tr(BORROW.label), tr(BORROW.help)))
    if recipe.join:
        facts += _choice_facts(recipe.join.choice, recipe)
    if recipe.interest is not None:
        facts.append((tr("Interest rate (%)"), number(100 * recipe.interest)))
    return facts


def _choice_facts(choice: Choice, recipe: Recipe) -> Facts:
    method, values = METHODS[choice.method], choice.with_defaults()
    facts = [
        (tr("Method"), f"{tr(method.name)} ({method.key}). {tr(method.summary)}"),
        (tr("Formula"), method.formula),
        (tr("Citation"), method.citation),
    ]
    for option in method.options:
        value = values[option.key]
        if option.key.startswith("standard-") and (recipe.reference or values.get("regress") is False):
            continue
        if isinstance(value, bool):
            shown = tr("yes") if value else tr("no")
        else:
            shown = tr(option.choices[value]) if isinstance(value, str) else number(value)
        facts.append((tr(option.label), shown))
    return facts


def assumption_sentences(result: Expansion) -> list[str]:
    return [*map(str, result.assumptions), tr("From age 1 on, the hazard is constant within each year of age.")]


def origins(result: Expansion) -> list[str]:
    """For each row of the complete table, where its q came from, if not from the method itself."""
    filled, open_age = set(result.filled_ages), result.source.table.open_age
    words = tr("filled"), tr("closure")
    return [
        words[0] if age in filled else words[1] if age >= open_age else "" for age in result.table.ages.tolist()
    ]
