"""The same jobs as EpiSiam's, done with SciPy, NumPy and pandas."""

import csv
from functools import cache
from pathlib import Path

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy.integrate import solve_ivp
from scipy.optimize import brentq, least_squares, minimize
from scipy.stats import t as student

Vector = NDArray[np.float64]
ROOT = Path(__file__).resolve().parents[2]


def weekly_cases(last_days: list[str]) -> Vector:
    """The cases between each of these days and the next."""
    with open(ROOT / "datasets/thailand-daily.csv", encoding="utf-8") as file:
        totals = {row["date"]: float(row["cases"]) for row in csv.DictReader(file)}
    return np.diff([totals[day] for day in last_days])


def saturdays(first: str, count: int) -> list[str]:
    return [str(np.datetime64(first) + 7 * week) for week in range(count)]


def fit_weeks() -> float:
    """Weeks 18 to 40 by LSODA and Nelder-Mead, from the paper's start. Returns the sum of squares."""
    data = weekly_cases(saturdays("2021-07-24", 23) + ["2021-12-31"])

    def squares(x: Vector) -> float:
        beta, kappa, alpha = x

        def slope(_: float, y: Vector) -> list[float]:
            infections = beta * y[0] * y[2]
            return [-infections, infections - kappa * y[1], kappa * y[1] - alpha * y[2], alpha * y[2]]

        run = solve_ivp(slope, (0, 22), [100000, 0, 115320, 64131], "LSODA", np.arange(23), rtol=1e-8, atol=1e-9)
        return float(np.sum((run.y[2] - data) ** 2))

    # It stops when the sum of squares settles to 1e-9 of itself, as ours does.
    return float(minimize(squares, [3.5, 0.98, 0.5], method="Nelder-Mead", bounds=[(0, 10)] * 3, options={"fatol": 1.2, "xatol": 10}).fun)


def opening_cases(x: Vector) -> Vector:
    """The opening model's weekly cases, for seven levels of transmission and a seed."""
    def slope(_: float, y: Vector, beta: float) -> list[float]:
        infections, onsets = beta * y[0] * y[2] / 66190000, y[1] / 5.2
        return [-infections, infections - onsets, onsets - y[2] / 7, onsets]

    weeks = [0, 2, 7, 10, 16, 19, 24, 38]
    state, totals = np.array([66190000 - 2 * x[7], x[7], x[7], 0]), [0.0]
    for beta, first, last in zip(x, weeks, weeks[1:]):
        run = solve_ivp(slope, (7 * first, 7 * last), state, "LSODA", 7 * np.arange(first + 1, last + 1), args=(beta,), rtol=1e-8, atol=1e-9)
        state = run.y[:, -1]
        totals.extend(run.y[3])
    return np.diff(totals)


def fit_with_intervals() -> float:
    """The opening model's fit and its eight profile intervals. Returns the sum of their relative widths."""
    data = weekly_cases(saturdays("2021-04-03", 39))
    low, high = np.array([0.0] * 7 + [10]), np.array([1] + [0.5] * 6 + [10000])

    def best(start: Vector, free: NDArray[np.bool_], tolerance: float) -> tuple[Vector, float]:
        x = start.copy()

        def residuals(values: Vector) -> Vector:
            x[free] = values
            return opening_cases(x) - data

        found = least_squares(residuals, start[free], bounds=(low[free], high[free]), x_scale="jac", diff_step=1e-5, ftol=tolerance)
        x[free] = found.x
        return x, 2 * found.cost

    optimum, least = best(np.array([0.2] * 7 + [1000]), np.full(8, True), 1e-9)
    degrees = len(data) - 8
    target = student.ppf(0.975, degrees) / np.sqrt(degrees)

    def limit(index: int, bound: float) -> float:
        latest = optimum.copy()

        @cache
        def excess(value: float) -> float:
            latest[index] = value
            latest[:], squares = best(latest, np.arange(8) != index, 1e-5)
            return float(np.sqrt(max(squares / least - 1, 0)) - target)

        inner, step = optimum[index], np.sign(bound - optimum[index]) * 0.1 * optimum[index]
        while inner != bound:
            outer = float(np.clip(inner + step, low[index], high[index]))
            if excess(outer) > 0:
                return float(brentq(excess, inner, outer, xtol=0.01 * abs(step)))
            inner, step = outer, 2 * step
        return bound

    return sum((limit(index, high[index]) - limit(index, low[index])) / optimum[index] for index in range(8))


def write_line_list(path: Path, rows: int) -> None:
    """Cases over three years, in no order, as a ministry's list would have them."""
    random = np.random.default_rng(1)
    days = np.array([day.strftime("%d/%m/%Y") for day in pd.date_range("2020-01-12", periods=1100)])
    places = np.array(["กรุงเทพมหานคร", "เชียงใหม่", "สงขลา", "ขอนแก่น"])
    pd.DataFrame({"no": np.arange(rows), "announce_date": random.choice(days, rows), "sex": random.choice(["ชาย", "หญิง"], rows),
                  "age": random.integers(0, 99, rows), "province": random.choice(places, rows)}).to_csv(path, index=False)


def count_by_date(path: Path) -> float:
    """Returns the largest day's count."""
    cases = pd.read_csv(path, usecols=["announce_date"])
    return float(cases.groupby(pd.to_datetime(cases["announce_date"], format="%d/%m/%Y")).size().max())
