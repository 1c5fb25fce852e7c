/* Hydrostatic reconstruction to second order (Audusse et al. 2004), in C. */
#include <math.h>

#include "weir/rate.h"

typedef struct {
  double h, u, w; /* the depth, the velocity and the surface */
} side;

/* With van Leer's slope, at the left edge for a sign of -1 and at the right one for 1. */
static double at_edge(double before, double own, double after, double sign) {
  const double back = own - before, ahead = after - own;
  return own + sign * (back * ahead > 0 ? back * ahead / (back + ahead) : 0);
}

static side side_of(const weir_grid* grid, const double* state, int cell, double sign) {
  const double *h = state + cell, *hu = h + grid->nx + 4, *b = grid->bottom + cell;
  return (side){at_edge(h[-1], h[0], h[1], sign),
                at_edge(hu[-1] / h[-1], hu[0] / h[0], hu[1] / h[1], sign),
                at_edge(h[-1] + b[-1], h[0] + b[0], h[1] + b[1], sign)};
}

static void muscl(const weir_grid* grid, const double* state, double* rate, double* speed) {
  const double g = grid->g;
  double last_mass = 0, last_carried = 0, last_push = 0, last_w = 0;
  *speed = 0;
  for (int i = 0; i <= grid->nx; ++i) { /* the edge between cells i - 1 and i */
    const side l = side_of(grid, state, i + 1, 1), r = side_of(grid, state, i + 2, -1);
    const double fastest = fmax(fabs(l.u) + sqrt(g * l.h), fabs(r.u) + sqrt(g * r.h));
    const double top = fmax(l.w - l.h, r.w - r.h);
    const double h_l = fmax(l.w - top, 0), h_r = fmax(r.w - top, 0);
    const double m_l = h_l * (l.u + fastest) / 2, m_r = h_r * (r.u - fastest) / 2;
    const double mass = m_l + m_r, carried = m_l * l.u + m_r * r.u;
    const double push = g * (h_r * h_r - h_l * h_l) / 4;
    if (i > 0) {
      const double inside = g * state[i + 1] * (l.w - last_w);
      rate[i - 1] = (last_mass - mass) / grid->dx;
      rate[grid->nx + i - 1] = (last_carried - carried - (last_push + push) - inside) / grid->dx;
    }
    last_mass = mass, last_carried = carried, last_push = push, last_w = r.w;
    *speed = fmax(*speed, fastest);
  }
}

int main(void) { return weir_serve(muscl); }
