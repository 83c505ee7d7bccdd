from tests.samples import VILLAGE_CSV

RELEASED = """table method rank score misfit shape_error roughness total_error own_share e0 e65 benchmark_gap deviance
    sum_sq_abs sum_sq_rel sum_sq_weighted rises problem""".split()  # noqa: SIM905
ADDED = ["held_out", "record", "true_error", "ranked_by"]


def test_new_columns_follow_all_the_released_ones(lifetable, write):
    groups = {"A": (0, 1, 5, 15, 45, 65), "B": (0, 5, 20, 40, 60, 80)}
    rows = [f"{place},{age},{2 + age // 4},900" for place, ages in groups.items() for age in ages]
    run = lifetable(
        "compare", write("\n".join(["village,age,deaths,population", *rows])), "--methods", "auto,topals"
    )
    errors = [
        f"error_{group}"
        for group in ("0", "1-4", "5-14", "15-44", "45-64", "0-4", "5-19", "20-39", "40-59", "60-79")
    ]
    assert list(run.rows) == RELEASED + errors + ADDED
    assert run.rows["rank"].tolist() == [1, 2, 1, 2] and set(run.rows["ranked_by"]) == {"held-out-deaths"}
    assert run.rows["error_0"].notna().tolist() == [True, True, False, False]


def test_a_group_that_a_method_left_is_empty_rather_than_perfect(lifetable, write):
    row = lifetable("compare", write(VILLAGE_CSV), "--methods", "gompertz").rows.isna().iloc[0]
    assert row["error_35-39"] and not row["error_40-44"]
