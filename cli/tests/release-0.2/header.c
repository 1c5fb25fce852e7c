/* All of weir/rate.h, in single: a one-step scheme of Lax-Friedrichs type in 2D. Never edit it. */
#include <math.h>

#define WEIR_REAL float
#include "weir/rate.h"

static void scheme(const weir_grid* grid, const weir_real* state, weir_real* rate,
                   weir_real* speed) {
  const int columns = grid->nx + 2 * grid->ghosts, cells = columns * (grid->ny + 2 * grid->ghosts);
  const weir_real* h = state;
  if (grid->equations != 0 || grid->dimensions != 2 || grid->edge_bottom == NULL ||
      grid->friction_law != 0 || grid->friction == NULL)
    abort();
  for (int axis = 0; axis < 2; ++axis) {
    speed[axis] = 0;
    for (int n = columns + 1; n < cells - columns - 1; ++n)
      speed[axis] =
          fmaxf(speed[axis], fabsf(state[(1 + axis) * cells + n] / h[n]) + sqrtf(grid->g * h[n]));
  }
  const weir_real dt = weir_step(grid, speed);
  if (dt > grid->longest_step || dt * speed[0] > grid->cfl * grid->dx) abort();
  for (int k = 0; k < grid->variables * grid->nx * grid->ny; ++k) {
    const int c = k / (grid->nx * grid->ny);
    const int n = k % grid->nx + 1 + (k / grid->nx % grid->ny + 1) * columns;
    rate[k] = 0;
    for (int axis = 0; axis < 2; ++axis) {
      for (int side = -1; side <= 1; side += 2) {
        const int m = n + side * (axis == 0 ? 1 : columns);
        const weir_real flux = state[c * cells + m] * state[(1 + axis) * cells + m] / h[m] +
                               (c == 1 + axis ? grid->g * h[n] * (h[m] + grid->bottom[m]) : 0);
        rate[k] +=
            (speed[axis] * (state[c * cells + m] - state[c * cells + n]) - (weir_real)side * flux) /
            (2 * (axis == 0 ? grid->dx : grid->dy));
      }
    }
  }
}

int main(void) {
  const weir_rate function = scheme;
  return weir_serve(function);
}
