"""Runs each benchmark beside its peer, checks that their answers agree, and prints the ratios.

Usage: compare.py BUILD_FOLDER [GROUP...]
"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

# Either would slow a current NumPy, and so flatter us.
os.environ.pop("OPENBLAS_CORETYPE", None)
os.environ.pop("OPENBLAS_L2_SIZE", None)

import peers  # noqa: E402

HERE = Path(__file__).resolve().parent
BUILD = Path(sys.argv[1]).resolve()

# Much of a lead over an interpreted peer is the interpreter's cost, so each line says which kind its peer is.
ODEINT = "hand-written Odeint (compiled)"
DESOLVE = "deSolve with a C model (compiled, called from R)"
PANDAS = "pandas (compiled, called from Python)"
SCIPY = "SciPy (the model is interpreted Python)"
NUMPY = "NumPy (the model and the steps are interpreted Python)"


@dataclass
class Timing:
    seconds: float
    answer: float


def output_of(*command: str | Path, folder: str | None = None) -> str:
    return subprocess.run(command, cwd=folder, check=True, capture_output=True, text=True).stdout


def ours(name: str, repeats: int = 5) -> Timing:
    """The best of a few repeats, as for the peers."""
    report = output_of(BUILD / "tests/benchmarks/core_benchmarks", f"--benchmark_filter=^{name}(/real_time)?$",
                       f"--benchmark_repetitions={repeats}", "--benchmark_min_time=0.2", "--benchmark_format=json")
    runs = [run for run in json.loads(report)["benchmarks"] if run["run_type"] == "iteration"]
    return Timing(min(run["real_time"] for run in runs) / 1e9, runs[0]["answer"])


def timed(job: Callable[[], float], repeats: int = 3) -> Timing:
    timings = []
    for _ in range(repeats):
        start = time.perf_counter()
        answer = job()
        timings.append(Timing(time.perf_counter() - start, answer))
    return min(timings, key=lambda timing: timing.seconds)


def report(what: str, own: Timing, peer: Timing, tolerance: float) -> None:
    if not abs(own.answer - peer.answer) <= tolerance * abs(peer.answer):
        sys.exit(f"{what}: the answers differ, {own.answer} against {peer.answer}")
    print(f"{what}: {own.seconds * 1e3:.4g} ms against {peer.seconds * 1e3:.4g} ms, {peer.seconds / own.seconds:.3g} times as fast", flush=True)


def solving() -> None:
    own = ours("solve")
    report(f"Solve, against {ODEINT}", own, ours("odeintSolve"), 1e-4)
    with tempfile.TemporaryDirectory() as folder:
        shutil.copy(HERE / "policy.c", folder)
        output_of("R", "CMD", "SHLIB", "policy.c", folder=folder)
        desolve = Timing(*map(float, output_of("Rscript", HERE / "policy.R", folder=folder).split()))
    report(f"Solve, against {DESOLVE}", own, desolve, 1e-3)


def fitting() -> None:
    scipy = timed(peers.fit_weeks)
    report(f"Fit of weeks 18-40, against {SCIPY}", ours("fitWeeks/default"), scipy, 1e-4)
    report(f"The same by Nelder-Mead, against {SCIPY}", ours("fitWeeks/simplex"), scipy, 1e-4)


def intervals() -> None:
    report(f"Opening model with profile intervals, against {SCIPY}", ours("fitWithIntervals", 3), timed(peers.fit_with_intervals, 1), 0.05)


def measured(*arguments: str | Path) -> tuple[float, float, str]:
    """The seconds, peak megabytes and output of a whole run of the command line."""
    start = time.perf_counter()
    run = subprocess.run(["/usr/bin/time", "-f", "%M", BUILD / "bin/episiam-cli", *arguments], check=True, capture_output=True, text=True)
    return time.perf_counter() - start, int(run.stderr.split()[-1]) * 1024 / 1e6, run.stdout


def tables() -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "cases.csv"
        for rows in (1_000_000, 10_000_000):
            peers.write_line_list(path, rows)
            seconds, megabytes, text = min(measured("data", path, "--count-rows") for _ in range(3))
            largest = max(float(line.split(",")[1]) for line in text.split()[1:])
            report(f"Line list of {rows:,} rows, against {PANDAS}", Timing(seconds, largest), timed(lambda: peers.count_by_date(path)), 0)
            print(f"  {megabytes:.0f} MB, {megabytes * 1e6 / path.stat().st_size:.2f} times the file")


def ensembles() -> None:
    odeint, one = ours("odeintEnsemble"), ours("ensemble/one")
    report(f"20,000 runs on one core, against {ODEINT}", one, odeint, 1e-3)
    report("Two threads, against one", ours("ensemble/two"), one, 0)
    job = ["policy-control", "--to", "365", "--rtol", "1e-6", "--atol", "1e-6"]
    seconds = min(measured("prcc", *job, "--of", "peak:Iicu", "--samples", "20000", "--threads", "1")[0] for _ in range(3))
    print(f"The whole prcc command on one core: {seconds * 1e3:.4g} ms, {odeint.seconds / seconds:.3g} times as fast as Odeint's runs alone")
    seconds, megabytes, _ = measured("sample", *job, "--of", "Iicu", "--samples", "1000000")
    print(f"A million samples: {seconds:.3g} s, {megabytes:.0f} MB")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "sample.csv"
        own = json.loads(measured("prcc", *job, "--of", "peak:Iicu", "--save-sample", path, "--json")[2])["prcc"]
        script = f"d <- read.csv('{path}'); cat(rbind(head(names(d), -1), sprintf('%.12f', epiR::epi.prcc(d)$est)))"
        words = output_of("Rscript", "-e", script).split()
    gap = max(abs(own[name] - float(value)) for name, value in zip(words[::2], words[1::2]))
    print(f"PRCC against epi.prcc on the same sample: they differ by at most {gap:.1e}", flush=True)
    if not gap < 1e-4:
        sys.exit("The PRCCs differ.")


def quantiles() -> None:
    solved, tallied = ours("talliedEnsemble/solving", 2), ours("talliedEnsemble/quantiles", 2)
    if not abs(tallied.answer - solved.answer) <= 0.01 * abs(solved.answer):
        sys.exit(f"The medians differ, {tallied.answer} against {solved.answer}")
    print(f"Quantiles of ten outputs over 200,000 runs on one core: {tallied.seconds:.3g} s against {solved.seconds:.3g} s to solve them; "
          f"tallying costs {tallied.seconds / solved.seconds - 1:.2f} times the solving", flush=True)
    seconds, megabytes, _ = measured("sample", "policy-control", "--to", "365", "--rtol", "1e-6", "--atol", "1e-6",
                                     "--of", "Su,Ssq,Eu,Eq,Is,Ii,Ia,Iicu,R,D", "--samples", "1000000")
    print(f"A million samples of ten outputs: {seconds:.3g} s, {megabytes:.0f} MB", flush=True)


def fractional() -> None:
    numpy = timed(peers.fractional_run, 5)
    report(f"10,000 fractional runs on one core, against {NUMPY}", ours("fractionalRuns/all", 2), Timing(10_000 * numpy.seconds, numpy.answer), 1e-5)
    print(f"Ten times the horizon: {ours('fractionalRuns/far', 2).seconds / ours('fractionalRuns/near', 2).seconds:.3g} times the cost", flush=True)


def planning() -> None:
    report(f"The least-distancing plan, against {SCIPY}", ours("plan", 3), timed(peers.least_distancing, 1), 1e-3)


def write_chain(folder: str, size: int) -> Path:
    """An outbreak that passes through many stages of infection, each at the same modest rate."""
    stages = [f"I{i}" for i in range(1, size - 1)]
    lines = ["parameter beta = 0.5 in [0, 2]", "parameter gamma = 0.2 in [0.01, 1]", "compartment S = 1e6"]
    lines += [f"compartment {name} = 10 infected" for name in stages]
    lines += ["compartment R = 0", "let ill = " + " + ".join(stages), "flow infection: S -> I1 = beta * S * ill / (S + ill + R)"]
    lines += [f"flow from_{name}: {name} -> {after} = gamma * {name}" for name, after in zip(stages, [*stages[1:], "R"])]
    path = Path(folder) / f"chain-{size}.epi"
    path.write_text("\n".join(lines))
    return path


def chains() -> None:
    with tempfile.TemporaryDirectory() as folder:
        for size in (200, 2000):
            os.environ[f"EPISIAM_CHAIN_{size}"] = str(write_chain(folder, size))
        for what, name in (("Solving", "solveChain"), ("Reading and solving", "readAndSolveChain")):
            small, large = ours(f"{name}/200"), ours(f"{name}/2000")
            if not all(abs(timing.answer - 1) < 1e-9 for timing in (small, large)):
                sys.exit("A chain lost or gained people.")
            print(f"{what} a chain of 2,000, against 200: {large.seconds * 1e3:.3g} ms against {small.seconds * 1e3:.3g} ms, "
                  f"{large.seconds / small.seconds:.3g} times as long", flush=True)
        base, few, many = (min(measured("simulate", write_chain(folder, size), "--to", "365")[1] for _ in range(3)) for size in (3, 200, 2000))
        print(f"Its memory in the simulate command: {many:.1f} MB against {few:.1f} MB, {many / few:.2f} times; "
              f"{(many - base) / (few - base):.1f} times beyond the {base:.1f} MB of a chain of 3", flush=True)


def drag(model: str, slider: str) -> None:
    with tempfile.TemporaryDirectory() as home:
        result = json.loads(output_of("env", f"XDG_CONFIG_HOME={home}", f"XDG_DATA_HOME={home}", "xvfb-run", "-a", "-s", "-screen 0 1400x900x24",
                                      BUILD / "tests/benchmarks/window_benchmark", model, slider))
    print(f"Slider to repaint, {Path(model).stem}: median {result['median']:.1f} ms, 95th percentile {result['p95']:.1f} ms "
          f"({result['p95'] * 60 / 1000:.2f} of a 60 Hz frame), {result['megabytes']} MB; longest stall on any page {result['stall']} ms", flush=True)


def window() -> None:
    drag("thailand-2021", "beta_4")
    drag("policy-control", "beta")
    with tempfile.TemporaryDirectory() as folder:
        drag(str(write_chain(folder, 200)), "beta")


GROUPS: list[Callable[[], None]] = [solving, fitting, intervals, tables, ensembles, quantiles, fractional, planning, chains, window]

for group in GROUPS:
    if len(sys.argv) == 2 or group.__name__ in sys.argv[2:]:
        group()
