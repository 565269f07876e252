"""The same jobs as EpiSiam's, done with SciPy, NumPy and pandas."""

import csv
import math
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


def fractional_run() -> float:
    """The fractional study at order 0.9 and step 0.1, with the history as two matrix products. Returns the deaths."""
    order, step, count = 0.9, 0.1, 1830
    start = np.array([66163309.0, 740, 740, 0, 0, 25128, 0, 0, 83])

    def slope(t: float, y: Vector) -> Vector:
        s, e, i, q, h = y[:5]
        cure, death, infections = 0.1773 * (1 - math.exp(-0.3034 * t)), 0.036 * math.exp(-0.1239 * t), 5.1769 * s * i / 66190000
        return np.array([-infections - 0.2436 * s, infections - 0.0294 * e, 0.0294 * e - 0.3246 * i, 0.3246 * i - (cure + death + 0.0061) * q,
                         0.0061 * q - 0.0025 * h, cure * q + 0.001 * h, 0.1599 * s, 0.0837 * s, death * q + 0.0015 * h])

    lags = np.arange(count + 1.0)[::-1]
    rectangles = ((lags + 1) ** order - lags**order) * step**order / math.gamma(order + 1)
    hats = (lags + 2) ** (order + 1) - 2 * (lags + 1) ** (order + 1) + lags ** (order + 1)
    scale, slopes, y = step**order / math.gamma(order + 2), np.empty((count + 1, 9)), start
    for n in range(count):
        slopes[n] = slope(n * step, y)
        guess = start + rectangles[count - n:] @ slopes[:n + 1]
        first = n ** (order + 1) - (n - order) * (n + 1) ** order
        y = start + scale * (first * slopes[0] + hats[count + 1 - n:] @ slopes[1:n + 1] + slope((n + 1) * step, guess))
    return float(y[8])


def least_distancing() -> float:
    """The 28-week plan by SLSQP, over Runge-Kutta steps with complex-step derivatives. Returns the sum of squares."""
    mu, onset, fatal = 2.3e-5, 1 / 5.2, 1.1e-4

    def slope(y: Vector, distancing: Vector | float) -> Vector:
        su, ssq, eu, eq, sym, iso, asym, icu, well = y
        contacts = 0.9519 * (1 - distancing) * su * (sym + asym / 2) / (su + eu + sym + asym + well)
        return np.array([mu * (66190000 - su) - contacts + ssq / 14, 0.1109 * contacts - (1 / 14 + mu) * ssq,
                         0.9603 * 0.8891 * contacts - (onset + 0.0326 + mu) * eu, 0.0397 * 0.8891 * contacts + 0.0326 * eu - (onset + mu) * eq,
                         0.2 * onset * eu - (0.3 + fatal + mu) * sym, 0.7 * onset * eq + 0.2 * sym + 0.2533 * asym - (0.15 + fatal + mu) * iso,
                         onset * (0.8 * eu + 0.3 * eq) - (0.39308 + fatal / 2 + mu) * asym, 0.025 * iso - (0.1 + 1.5 * fatal + mu) * icu,
                         0.1 * (sym + icu) + 0.125 * iso + 0.13978 * asym - mu * well])

    start = solve_ivp(lambda _, y: slope(y, 0), (0, 291), [66189981, 0, 15, 0, 1, 0, 3, 0, 0], "LSODA", rtol=1e-10, atol=1e-9).y[:, -1:]

    def room(plans: Vector) -> Vector:
        """The share of the beds that is free on each day from the 56th, with a column for each plan."""
        y, loads = start * np.ones_like(plans[0]), []
        for day in range(196):
            level = plans[day // 7]
            for _ in range(4):
                k1 = slope(y, level)
                k2 = slope(y + k1 / 8, level)
                k3 = slope(y + k2 / 8, level)
                y = y + (k1 + 2 * (k2 + k3) + slope(y + k3 / 4, level)) / 24
            loads.append(y[7])
        return 1 - np.array(loads[55:]) / 1920

    limit = {"type": "ineq", "fun": lambda u: room(u[:, None])[:, 0], "jac": lambda u: room(u[:, None] + 1e-30j * np.eye(28)).imag * 1e30}
    return float(minimize(lambda u: (u @ u, 2 * u), np.full(28, 0.6), jac=True, method="SLSQP", bounds=[(0, 1)] * 28, constraints=limit,
                          options={"maxiter": 300, "ftol": 1e-6}).fun)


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
