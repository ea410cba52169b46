"""Simulates the answers in submissions/. After a change to the exam, run `python -m tools.sample_class`."""

import csv
import io
import json
import tempfile
from pathlib import Path

import grader
from grader.workflows.start import DEMO_SEED, SAMPLES

SUBMISSIONS = Path(__file__).parent.parent / "submissions"

# What scales with the lever's speed, and with what power of it.
POWERS = {
    "P1.carrier_speed": 1,
    "P1.v_A2": 1,
    "P1.slide_velocity": 1,
    "P1.v_B": 1,
    "P1.a_coriolis": 2,
    "P1.a_B": 2,
}
FORMULAS = {"P1.slide_distance_of_theta": "x_A/cos(theta)", "P1.y_A_of_theta": "x_A*tan(theta)"}


def rows(path):
    """The rows of one of the instructor's tables."""
    return csv.DictReader(path.read_text("utf-8").splitlines())


def by_hand(key, factors=None, comma=False):
    """A student's answers at four figures, with some scaled by a slip."""
    answers = {}
    for item, row in key.items():
        if row["kind"] in ("choice", "formula"):
            answers[item] = FORMULAS.get(item, row["value"])
            continue
        value = json.loads(row["value"].replace("(", "[").replace(")", "]"))
        members = value if isinstance(value, list) else [value]
        texts = [f"{float(f'{member * (factors or {}).get(item, 1) + 0.0:.4g}'):.10g}" for member in members]
        text = f"({'; '.join(texts)})" if len(texts) > 1 else texts[0]
        answers[item] = text.replace(".", ",") if comma else text.replace(";", ",")
    return answers


def other_letter(letter):
    return "b" if letter == "a" else "a"


def table(lines, separator=",", encoding="utf-8"):
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(lines)
    return text.getvalue().encode(encoding)


def long_file(who, answers, **options):
    return table([("student_id", "item", "answer"), *((who, *pair) for pair in answers.items())], **options)


def json_file(who, answers):
    return json.dumps({"student_id": who, "answers": answers}, indent=2, ensure_ascii=False).encode() + b"\n"


def simulate(issued):
    keys, teeth = {}, {}
    for row in rows(issued / "instructor" / "key.csv"):
        keys.setdefault(row["student_id"], {})[row["item"]] = row
    for row in rows(issued / "instructor" / "givens.csv"):
        teeth[row["student_id"], row["name"]] = float(row["value"])
    excel = {"separator": ";", "encoding": "utf-8-sig"}

    willis = 1 + teeth["S04", "sun_teeth"] / teeth["S04", "ring_teeth"]
    slipped = by_hand(keys["S04"], {item: willis**power for item, power in POWERS.items()}, comma=True)
    careless = by_hand(keys["S05"], {"P1.a_coriolis": 0.5, "P1.a_B": 0.5, "P1.torque": -1, "P2.mass_3": 1.4})
    careless |= {item: other_letter(careless[item]) for item in ("P3.q2", "P3.q9")}
    unfinished = {
        item: "" if item.startswith("P2") or "theta" in item else text
        for item, text in by_hand(keys["S06"]).items()
    }
    untidy = by_hand(keys["S07"], {"P1.instant_centre_distance": 0.1, "P1.torque": 0.1}, comma=True)
    untidy["P1.instant_centre_distance"] += " m"
    untidy["P1.torque"] = f"M = {untidy['P1.torque']} N·m"
    untidy["P1.carrier_speed"] += " rad/s antihorario"
    untidy["P1.y_A_of_theta"] = "xA*sen(tita)/cos(tita)"
    untidy["P2.angle_3"] += "º"
    untidy |= {item: f" {text.upper()}) " for item, text in untidy.items() if item.startswith("P3")}
    doubtful = by_hand(keys["S08"], comma=True) | {"P1.sun_speed": "15 o 16", "P2.mass_4": "01-mar"}
    weak = by_hand(
        keys["S09"],
        {
            "P1.v_B": 0.6,
            "P1.a_coriolis": 0,
            "P1.a_B": 0,
            "P1.instant_centre_distance": 1.3,
            "P2.mass_3": 2.2,
            "P2.mass_4": 0.7,
        },
    )
    weak |= {item: other_letter(weak[item]) for item in ("P3.q1", "P3.q4", "P3.q9", "P3.q10")}
    fair = by_hand(keys["S10"], {"P1.block_force_magnitude": 1.25, "P1.torque": 1.25})
    return {
        "S01.csv": long_file("S01", {item: row["value"] for item, row in keys["S01"].items()}),
        "S02.csv": long_file("S02", by_hand(keys["S02"], comma=True), **excel),
        "S03.json": json_file("S03", by_hand(keys["S03"])),
        "S04.csv": long_file("S04", slipped, **excel),
        "S05.json": json_file("S05", careless),
        "S06.csv": long_file("S06", unfinished),
        "respuestas S07.csv": long_file("s07", untidy, separator=";", encoding="cp1252"),
        "S08.csv": long_file("S08", doubtful, **excel),
        "wide.csv": table([("student_id", *weak), ("S09", *weak.values()), ("S10", *fair.values())]),
        "S11.json": json_file("S111", by_hand(keys["S11"])),
    }


def fresh_files():
    """The content of submissions/, by file name."""
    with tempfile.TemporaryDirectory() as scratch:
        grader.generate(
            SAMPLES / "demo.yaml", SAMPLES / "demo-roster.csv", scratch, seed=DEMO_SEED, formats="csv"
        )
        return simulate(Path(scratch))


if __name__ == "__main__":
    for name, data in fresh_files().items():
        (SUBMISSIONS / name).write_bytes(data)
