"""MacCormack's second-order scheme on a periodic domain, to try `weir check --command`.

weir check smooth-periodic --sampling point --expect-order 2 --cells 200,400,800 \\
    --command 'python3 maccormack.py {input} {time} {output}'
"""

import csv
import math
import sys
from pathlib import Path

G = 9.812
CFL = 0.8

Values = list[float]


def euler_step(
    h: Values, hu: Values, b: Values, ratio: float, side: int
) -> tuple[Values, Values]:
    """Take one step with differences towards `side`; `ratio` is dt / dx."""
    new_h, new_hu = [], []
    for i in range(len(h)):
        j = (i + side) % len(h)
        carried = hu[j] ** 2 / h[j] - hu[i] ** 2 / h[i]
        pushed = G * (h[i] + h[j]) / 2 * (h[j] + b[j] - h[i] - b[i])
        new_h.append(h[i] - side * ratio * (hu[j] - hu[i]))
        new_hu.append(hu[i] - side * ratio * (carried + pushed))
    return new_h, new_hu


def solve(x: Values, b: Values, h: Values, hu: Values, end: float) -> list[Values]:
    """Advance to the time `end`, and return the columns x, h and hu."""
    dx = x[1] - x[0]
    time = 0.0
    while time < end:
        speed = max(abs(m) / d + math.sqrt(G * d) for d, m in zip(h, hu, strict=True))
        dt = min(CFL * dx / speed, end - time)
        next_h, next_hu = euler_step(*euler_step(h, hu, b, dt / dx, 1), b, dt / dx, -1)
        h = [(old + new) / 2 for old, new in zip(h, next_h, strict=True)]
        hu = [(old + new) / 2 for old, new in zip(hu, next_hu, strict=True)]
        time += dt
    return [x, h, hu]


def main(source: str, end: str, target: str) -> None:
    """Read what `weir init` writes, and write the solution."""
    with Path(source).open(newline="") as file:
        rows = list(csv.DictReader(file))
    x, b, h, hu = ([float(row[name]) for row in rows] for name in ("x", "b", "h", "hu"))
    with Path(target).open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["x", "h", "hu"])
        writer.writerows(zip(*solve(x, b, h, hu, float(end)), strict=True))


if __name__ == "__main__":
    main(*sys.argv[1:])
