! All of weir/rate.F90: the scheme of header.c. Never edit it.
module pinned
  use weir_rate, only: wp, weir_grid, weir_serve, weir_step
  implicit none
contains
  subroutine scheme(grid, state, rate, speed)
    type(weir_grid), intent(in) :: grid
    real(wp), allocatable, intent(in) :: state(:, :, :)
    real(wp), intent(out) :: rate(:, :, :), speed(:)
    real(wp) :: flux(grid%variables), dt
    integer :: axis, side, i, j, k, l
    if (grid%equations /= 0 .or. grid%dimensions /= 2 .or. grid%ghosts /= 1) error stop
    if (size(grid%edge_bottom) /= 0 .or. grid%friction_law /= 0 .or. any(grid%friction /= 0)) error stop
    associate (inner => state(1:grid%nx, 1:grid%ny, :))
      speed = [(maxval(abs(inner(:, :, k) / inner(:, :, 1)) + sqrt(grid%g * inner(:, :, 1))), k=2, 3)]
    end associate
    dt = weir_step(grid, speed)
    if (dt > grid%longest_step .or. dt * speed(1) > grid%cfl * grid%dx) error stop
    rate = 0
    do j = 1, grid%ny
      do i = 1, grid%nx
        do axis = 1, 2
          do side = -1, 1, 2
            k = i + side * (2 - axis)
            l = j + side * (axis - 1)
            flux = state(k, l, :) * state(k, l, 1 + axis) / state(k, l, 1)
            flux(1 + axis) = flux(1 + axis) + grid%g * state(i, j, 1) * (state(k, l, 1) + grid%bottom(k, l))
            rate(i, j, :) = rate(i, j, :) + (speed(axis) * (state(k, l, :) - state(i, j, :)) - side * flux) &
                            / (2 * merge(grid%dx, grid%dy, axis == 1))
          end do
        end do
      end do
    end do
  end subroutine
end module

program main
  use pinned
  implicit none
  call weir_serve(scheme)
end program
