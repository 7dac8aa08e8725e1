"""Rating one bearing under one set of conditions."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from bearing_desktop.core.findings import Check, Note, Status
from bearing_desktop.rating import cycle, life, load_checks, lubrication
from bearing_desktop.rating.bearing import Bearing
from bearing_desktop.rating.conditions import Arrangement, Conditions, Method, Ring
from bearing_desktop.rating.frequencies import defect_frequencies
from bearing_desktop.rating.grease import lubricant_kind
from bearing_desktop.rating.mistakes import likely_mistakes
from bearing_desktop.rating.result import CHECK_NAMES, LEAST_KAPPA, Rating, fatigue_life_h
from bearing_desktop.rating.sheet import Run, Sheet
from bearing_desktop.rating.speed import check_speed
from bearing_desktop.rating.types import TypeRules, rules_for
from bearing_desktop.rating.types.base import Unratable
from bearing_desktop.rating.types.deep_groove import DeepGrooveBall

_SLOWEST_RPM = 10


class _Loads(NamedTuple):
    """Each step with its P, before and after the load factor, and its P0. Empty where they are not known."""

    bare: list[tuple[Run, float]]
    factored: list[tuple[Run, float]]
    static_kN: dict[int, float]


def rate(bearing: Bearing, conditions: Conditions, *, explain: bool = True) -> Rating:
    """It never raises. Without `explain` there is no working, note or likely mistake, which is quicker."""
    rules = rules_for(bearing)
    sheet = Sheet(bearing, conditions, explain=explain)
    sheet.lubricant_kind = lubricant_kind(sheet, rules)
    _form_set(sheet, rules)
    C_kN = _hot_rating_kN(sheet)
    runs = cycle.runs_of(sheet)
    speeds_known = all(step.speed_rpm is not None for step in conditions.duty)
    if not speeds_known:
        runs = [run._replace(speed_rpm=0.0) for run in runs]
    turning = [run for run in runs if run.turning]

    loads, refusal = _Loads([], [], {}), None
    if all(step.loads_known for step in conditions.duty):
        try:
            loads = _equivalent_loads(sheet, rules, runs)
        except Unratable as unratable:
            refusal, sheet.step_number = unratable.check, 0
    basic = cycle.basic_life(sheet, rules.life_exponent, C_kN, loads.factored)
    lives_h = cycle.own_lives_h(rules.life_exponent, C_kN, loads.factored)

    # Until a check is made, it says what it lacks.
    lacking = (
        Note("load_not_rated")
        if refusal
        else Note("speed_missing")
        if loads.bare and not turning
        else Note("load_missing")
    )
    checks = dict.fromkeys(CHECK_NAMES, Check(Status.NOT_CHECKED, lacking))
    static_kN = max(loads.static_kN.values(), default=None)
    safety = minimum_kN = axial_kN = None
    if static_kN is not None:
        checks["static"], safety = load_checks.check_static(sheet, rules, static_kN)
    film = lubrication.film_of(sheet, turning)
    a1 = _reliability_factor(sheet)
    modified = cycle.modified_life(sheet, rules, loads.factored, lives_h, film.kappas, a1)
    if loads.bare and turning:
        bare = [pair for pair in loads.bare if pair[0].turning]
        checks["minimum_load"], minimum_kN = load_checks.check_minimum_load(
            sheet, rules, bare, film.viscosity_mm2s
        )
    if basic:
        heaviest_kN = max(P_kN for run, P_kN in loads.factored if run.turning)
        checks["load_range"] = load_checks.check_load_range(sheet, rules, C_kN, heaviest_kN)
        life_h = fatigue_life_h(basic.life_h, a1, modified.life_h if modified else None, film.kappa)
        checks["life"] = _check_life(sheet, life_h, _doubt(turning, film, checks["load_range"]))
    if loads.bare:
        checks["axial_load"], axial_kN = load_checks.check_axial_load(sheet, rules, runs)
    elif refusal:
        checks["axial_load"] = refusal
        axial_kN = None if rules.thrust_directions(bearing) else 0.0
    checks["speed"], adjusted_rpm = check_speed(sheet, rules, runs, loads.static_kN)
    upkeep = lubrication.upkeep_of(sheet, rules, turning, loads.factored)
    checks["lubrication"] = lubrication.check_lubrication(sheet, film, upkeep)
    usual = max(turning, key=lambda run: run.time_fraction, default=None)
    frequencies = defect_frequencies(sheet, rules, usual.speed_rpm if usual else None)

    rating = Rating(
        bearing=bearing,
        conditions=conditions,
        effective_C_kN=C_kN,
        life_exponent=rules.life_exponent,
        equivalent_load_kN=basic.load_kN
        if basic
        else max((P_kN for _run, P_kN in loads.factored), default=None),
        mean_speed_rpm=sum(run.time_fraction * run.speed_rpm for run in runs) if speeds_known else None,
        static_load_kN=static_kN,
        L10_Mrev=basic.life_mrev if basic else None,
        L10_h=basic.life_h if basic else None,
        static_safety=safety,
        minimum_load_kN=minimum_kN,
        permissible_axial_kN=axial_kN,
        lubricant_kind=sheet.lubricant_kind,
        operating_viscosity_mm2s=film.viscosity_mm2s,
        rated_viscosity_mm2s=film.rated_mm2s,
        kappa=film.kappa,
        contamination_factor=modified.contamination_factor if modified else None,
        a1=a1,
        a_iso=modified.a_iso if modified else None,
        modified_life_h=modified.life_h if modified else None,
        adjusted_reference_speed_rpm=adjusted_rpm,
        relubrication_h=upkeep.relubrication_h,
        grease_quantity_g=upkeep.quantity_g,
        grease_life_h=upkeep.grease_life_h,
        grease_life_below_h=upkeep.grease_life_below_h,
        steps=cycle.step_lives(
            loads.factored, lives_h, film.kappas, modified.step_factors if modified else {}
        ),
        defect_frequencies=frequencies,
        checks=checks,
        mistakes=(),
        notes=(*sheet.notes, *_usage_notes(sheet, rules, runs)) if explain else (),
        working=tuple(sheet.working.steps),
    )
    return replace(rating, mistakes=tuple(likely_mistakes(rating))) if explain else rating


def _form_set(sheet: Sheet, rules: TypeRules) -> None:
    """Bearings side by side act as one, with the ratings of the set."""
    conditions, bearing = sheet.conditions, sheet.bearing
    if conditions.arrangement is Arrangement.SINGLE:
        return
    if not rules.forms_sets or bearing.double_row:
        sheet.note(Note("set_ignored"))
        return
    sheet.arrangement = conditions.arrangement
    size = sheet.set_size = conditions.tandem_count if conditions.arrangement is Arrangement.TANDEM else 2
    power, written = (7 / 9, "(7/9)") if rules.is_roller else (0.7, "0.7")
    title, formula = Note("working_set_rating"), f"{{i}}^{written} × {{C}}"
    sheet.C_kN = sheet.step(
        title, "C", formula, size**power * bearing.C_kN, "kN", "ISO 281", i=size, C=bearing.C_kN
    )
    if bearing.C0_kN:
        sheet.C0_kN = sheet.step(
            title, "C0", "{i} × {C0}", size * bearing.C0_kN, "kN", "ISO 76", i=size, C0=bearing.C0_kN
        )


def _hot_rating_kN(sheet: Sheet) -> float:
    temperature_C = sheet.conditions.lubrication.temperature_C
    if temperature_C is None or temperature_C <= life.HOT_TEMPERATURES_C[0]:
        return sheet.C_kN
    title = Note("working_temperature_factor")
    ft = sheet.look_up(title, "ft", life.HOT_TEMPERATURES_C, life.TEMPERATURE_FACTORS, temperature_C, "NSK")
    return sheet.step(title, "C", "{ft} × {C}", ft * sheet.C_kN, "kN", "NSK", ft=ft, C=sheet.C_kN)


def _reliability_factor(sheet: Sheet) -> float:
    percent = sheet.conditions.reliability_percent
    if percent == life.RELIABILITIES_PERCENT[0]:
        return 1.0
    title = Note("working_reliability", percent=percent)
    return sheet.look_up(
        title, "a1", life.RELIABILITIES_PERCENT, life.RELIABILITY_FACTORS, percent, "ISO 281"
    )


def _equivalent_loads(sheet: Sheet, rules: TypeRules, runs: Sequence[Run]) -> _Loads:
    loads, fw = _Loads([], [], {}), sheet.conditions.load_factor

    def factored(symbol: str, load_kN: float) -> float:
        if fw == 1:
            return load_kN
        formula = f"{{fw}} × {{{symbol}}}"
        return sheet.step(
            Note("working_load_factor"),
            symbol,
            formula,
            fw * load_kN,
            "kN",
            "NSK, NTN",
            fw=fw,
            **{symbol: load_kN},
        )

    for run in runs:
        sheet.step_number = run.number
        P_kN = rules.dynamic_load_kN(sheet, run.radial_kN, run.axial_kN)
        loads.bare.append((run, P_kN))
        loads.factored.append((run, factored("P", P_kN)))
        loads.static_kN[run.number] = factored(
            "P0", rules.static_load_kN(sheet, run.peak_radial_kN, run.peak_axial_kN)
        )
    sheet.step_number = 0
    return loads


def _doubt(turning: Sequence[Run], film: lubrication.Film, load_range: Check) -> Note | None:
    """Why the life formula does not hold here, if it does not."""
    if load_range.status is not Status.PASS:
        return Note("life_doubtful_load")
    if film.kappa is not None and film.kappa < LEAST_KAPPA:
        return Note("life_doubtful_film")
    if max(run.speed_rpm for run in turning) < _SLOWEST_RPM:
        return Note("life_doubtful_speed", least_rpm=_SLOWEST_RPM)
    return None


def _check_life(sheet: Sheet, life_h: float, doubt: Note | None) -> Check:
    required_h = sheet.conditions.required_h
    if required_h is None:
        return Check(Status.NOT_CHECKED, Note("required_life_missing"), doubt)
    if life_h < required_h:
        return Check(
            Status.FAIL,
            Note("life_short", life_h=life_h, required_h=required_h),
            doubt or Note("remedy_life"),
        )
    finding = Note("life_met", life_h=life_h, required_h=required_h, times=life_h / required_h)
    return Check(Status.WARN if doubt else Status.PASS, finding, doubt)


def _usage_notes(sheet: Sheet, rules: TypeRules, runs: Sequence[Run]) -> list[Note]:
    conditions = sheet.conditions
    notes = []
    if conditions.method is Method.ABMA and not isinstance(rules, DeepGrooveBall):
        notes.append(Note("abma_only_for_deep_groove"))
    elif conditions.method is Method.ISO and conditions.rotating_ring is Ring.OUTER:
        notes.append(Note("outer_ring_has_no_factor"))
    if rules.forms_sets and sheet.bearing.Y2 and not sheet.opposed:
        notes.append(Note("two_row_factors_unused"))
    induced = None if sheet.opposed else rules.induced_thrust_factor(sheet.bearing)
    if induced and any(run.axial_kN < 0.999 * induced * run.radial_kN for run in runs):
        notes.append(Note("needs_opposing_bearing", thrust_kN=induced * max(run.radial_kN for run in runs)))
    return notes
