/* Makes a C function a solver in mode "rate". Define WEIR_REAL as float first for single precision.
   It needs nothing of weir to compile or to link. */
#ifndef WEIR_RATE_H
#define WEIR_RATE_H

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#ifndef WEIR_REAL
#define WEIR_REAL double
#endif
typedef WEIR_REAL weir_real;

/* Arrays have x running fastest, then y, then the variable. */
typedef struct {
  int32_t equations; /* 0 for shallow water, 1 for a gas */
  int32_t dimensions, variables, nx, ny, ghosts;
  weir_real g; /* or gamma */
  weir_real dx, dy;
  const weir_real* bottom;      /* with its ghost cells */
  const weir_real* edge_bottom; /* in 1D, at the nx + 2 ghosts + 1 edges */
  weir_real cfl, longest_step;
  int32_t friction_law;      /* to apply: 0 for none, or Manning, Darcy-Weisbach, Chezy, linear */
  const weir_real* friction; /* its coefficient, laid out as the bottom */
} weir_grid;

/* `state` has ghost cells and `rate` has none. `speed` is that of the fastest wave along each axis.
 */
typedef void (*weir_rate)(const weir_grid* grid, const weir_real* state, weir_real* rate,
                          weir_real* speed);

/* The length of the time step, for a one-step scheme. */
static inline weir_real weir_step(const weir_grid* grid, const weir_real* speed) {
  const weir_real frequency =
      speed[0] / grid->dx + (grid->dimensions == 2 ? speed[1] / grid->dy : 0);
  return frequency * grid->longest_step <= grid->cfl ? grid->longest_step : grid->cfl / frequency;
}

static inline int weir_send(int file, const void* data, size_t size) {
  for (size_t sent = 0; sent < size;) {
    const ssize_t count = write(file, (const char*)data + sent, size - sent);
    if (count <= 0) return 0;
    sent += (size_t)count;
  }
  return 1;
}

/* Answers requests until weir has no more, and returns the status for main. From now on, what the
   program prints goes to its error output. */
static inline int weir_serve(weir_rate function) {
  const int answers = dup(STDOUT_FILENO);
  dup2(STDERR_FILENO, STDOUT_FILENO);
  for (int32_t head[9]; fread(head, sizeof head, 1, stdin) == 1;) {
    if (head[0] != 1 || head[1] != (int32_t)sizeof(weir_real)) {
      fprintf(stderr,
              "weir/rate.h serves version 1 with numbers of %d bytes, not version %d with %d\n",
              (int)sizeof(weir_real), head[0], head[1]);
      return 1;
    }
    const size_t columns = (size_t)head[5] + 2 * (size_t)head[7];
    const size_t cells = columns * (head[3] == 2 ? (size_t)head[6] + 2 * (size_t)head[7] : 1);
    const size_t bed = 3 + cells + (head[3] == 1 ? columns + 1 : 0);
    const size_t fixed = bed + (head[8] != 0 ? cells : 0);
    const size_t given = fixed + 2 + (size_t)head[4] * cells;
    const int32_t reply[2] = {1, head[3] + head[4] * head[5] * head[6]};
    weir_real* in = (weir_real*)calloc(given + (size_t)reply[1], sizeof(weir_real));
    int is_served = in != NULL && fread(in, sizeof(weir_real), given, stdin) == given;
    if (is_served) {
      const weir_grid grid = {head[2],        head[3],   head[4],       head[5], head[6],
                              head[7],        in[0],     in[1],         in[2],   in + 3,
                              in + 3 + cells, in[fixed], in[fixed + 1], head[8], in + bed};
      function(&grid, in + fixed + 2, in + given + head[3], in + given);
      fflush(stdout);
      is_served = weir_send(answers, reply, sizeof reply) &&
                  weir_send(answers, in + given, (size_t)reply[1] * sizeof(weir_real));
    }
    free(in);
    if (!is_served) return 1;
  }
  return 0;
}

#endif
