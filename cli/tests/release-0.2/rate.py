"""Version 1 of the rate protocol with no helper: Rusanov's scheme for a gas. Never edit it."""

import struct
import sys

while head := sys.stdin.buffer.read(36):
    *kind, nx, ny, ghosts, friction = struct.unpack("=9i", head)
    assert (kind, ny, ghosts, friction) == ([1, 8, 1, 1, 3], 1, 1, 0)
    n = nx + 2
    count = 3 + n + (n + 1) + 2 + 3 * n
    gamma, dx, dy, *rest = struct.unpack(f"={count}d", sys.stdin.buffer.read(8 * count))
    edges, (cfl, longest_step), state = rest[n:2 * n + 1], rest[2 * n + 1:2 * n + 3], rest[-3 * n:]
    assert cfl > 0 and longest_step >= 0
    cells = list(zip(state[:n], state[n:2 * n], state[2 * n:]))
    fluxes, speed = [], 0.0
    for rho, m, energy in cells:
        p = (gamma - 1) * (energy - m * m / rho / 2)
        fluxes.append((m, m * m / rho + p, (energy + p) * m / rho))
        speed = max(speed, abs(m / rho) + (gamma * p / rho) ** 0.5)
    rate = [(fluxes[i - 1][c] - fluxes[i + 1][c]
             + speed * (cells[i - 1][c] - 2 * cells[i][c] + cells[i + 1][c])) / (2 * dx)
            - (cells[i][c - 1] if c else 0) * (edges[i + 1] - edges[i]) / dx
            for c in range(3) for i in range(1, nx + 1)]
    sys.stdout.buffer.write(struct.pack(f"=2i{1 + len(rate)}d", 1, 1 + len(rate), speed, *rate))
    sys.stdout.buffer.flush()
