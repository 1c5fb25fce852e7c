"""A second-order scheme that reconstructs the surface. It has one mistake: see the tutorial."""

import numpy as np
import weir
from weir import Array


def flux(h: Array, u: Array, g: float) -> Array:
    return np.array([h * u, h * u * u + g * h * h / 2])


@weir.solver(order=2, sampling="average", preserves="still", stepper="ssp-rk2", cfl=0.45)
def mine(state: Array, grid: weir.Grid) -> tuple[Array, float]:
    h, hu = state  # with two ghost cells on each side
    cells = np.array([h + grid.bottom, hu / h])
    back, ahead = np.diff(cells)[:, :-1], np.diff(cells)[:, 1:]
    half = np.maximum(back * ahead, 0) / np.where(back * ahead > 0, back + ahead, 1)  # van Leer
    w_l, u_l = (cells[:, 1:-1] + half)[:, :-1]  # surface and velocity, left of each edge
    w_r, u_r = (cells[:, 1:-1] - half)[:, 1:]
    b = (grid.bottom[1:-2] + grid.bottom[2:-1]) / 2
    h_l, h_r = w_l - b, w_r - b
    speed = np.maximum(abs(u_l) + np.sqrt(grid.g * h_l), abs(u_r) + np.sqrt(grid.g * h_r))
    jump = np.array([h_r - h_l, h_r * u_r - h_l * u_l])
    rate = -np.diff(flux(h_l, u_l, grid.g) + flux(h_r, u_r, grid.g) - speed * jump) / 2
    depth = h[2:-2]
    rate[1] -= grid.g * depth * np.diff(b)
    return rate / grid.dx, speed.max()
