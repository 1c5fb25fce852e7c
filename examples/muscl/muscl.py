"""Hydrostatic reconstruction to second order (Audusse et al. 2004), in numpy."""

import numpy as np
import weir
from weir import Array


def edges(values: Array) -> tuple[Array, Array]:
    """The values at the left and right edge of each cell, with van Leer's slopes."""
    back, ahead = values[:, 1:-1] - values[:, :-2], values[:, 2:] - values[:, 1:-1]
    agree = back * ahead > 0
    half = np.where(agree, back * ahead, 0) / np.where(agree, back + ahead, 1)
    return values[:, 1:-1] - half, values[:, 1:-1] + half


@weir.solver(order=2, sampling="average", preserves="still", stepper="ssp-rk2", cfl=0.45)
def muscl(state: Array, grid: weir.Grid) -> tuple[Array, float]:
    """The time derivative of (h, hu) in each cell, and the speed of the fastest wave."""
    h, hu = state
    low, high = edges(np.array([h, hu / h, h + grid.bottom]))
    (h_l, u_l, w_l), (h_r, u_r, w_r) = high[:, :-1], low[:, 1:]
    speed = np.maximum(abs(u_l) + np.sqrt(grid.g * h_l), abs(u_r) + np.sqrt(grid.g * h_r))
    top = np.maximum(w_l - h_l, w_r - h_r)
    h_l, h_r = np.maximum(w_l - top, 0), np.maximum(w_r - top, 0)
    m_l, m_r = h_l * (u_l + speed) / 2, h_r * (u_r - speed) / 2
    mass, carried = m_l + m_r, m_l * u_l + m_r * u_r
    push = grid.g * (h_r * h_r - h_l * h_l) / 4
    inside = grid.g * h[2:-2] * (high[2, 1:-1] - low[2, 1:-1])
    momentum = carried[:-1] - carried[1:] - (push[:-1] + push[1:]) - inside
    return np.array([mass[:-1] - mass[1:], momentum]) / grid.dx, speed.max()


if __name__ == "__main__":
    print(weir.verify(muscl))
