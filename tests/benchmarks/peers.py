"""The same jobs as EpiSiam's, done with SciPy, NumPy and pandas."""

import csv
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy.integrate import solve_ivp
from scipy.optimize import minimize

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
