! Hydrostatic reconstruction to second order (Audusse et al. 2004), in Fortran.
module scheme
  use weir_rate
  implicit none
contains
  ! Half of van Leer's slope.
  elemental real(wp) function half(back, ahead)
    real(wp), intent(in) :: back, ahead
    half = 0
    if (back * ahead > 0) half = back * ahead / (back + ahead)
  end function

  subroutine muscl(grid, state, rate, speed)
    type(weir_grid), intent(in) :: grid
    real(wp), allocatable, intent(in) :: state(:, :, :)
    real(wp), intent(out) :: rate(:, :, :), speed(:)
    ! The depth, the velocity and the surface: in each cell, and at its left and right edge.
    real(wp), dimension(3, -1:grid%nx + 2) :: v, low, high
    real(wp), dimension(0:grid%nx) :: fastest, top, h_l, h_r, m_l, m_r, mass, carried, push
    integer :: n
    n = grid%nx
    v(1, :) = state(:, 1, 1)
    v(2, :) = state(:, 1, 2) / state(:, 1, 1)
    v(3, :) = state(:, 1, 1) + grid%bottom(:, 1)
    high(:, 0:n + 1) = half(v(:, 0:n + 1) - v(:, -1:n), v(:, 1:n + 2) - v(:, 0:n + 1))
    low(:, 0:n + 1) = v(:, 0:n + 1) - high(:, 0:n + 1)
    high(:, 0:n + 1) = v(:, 0:n + 1) + high(:, 0:n + 1)
    associate (l => high(:, 0:n), r => low(:, 1:n + 1), g => grid%g)
      fastest = max(abs(l(2, :)) + sqrt(g * l(1, :)), abs(r(2, :)) + sqrt(g * r(1, :)))
      top = max(l(3, :) - l(1, :), r(3, :) - r(1, :))
      h_l = max(l(3, :) - top, 0.0_wp)
      h_r = max(r(3, :) - top, 0.0_wp)
      m_l = h_l * (l(2, :) + fastest) / 2
      m_r = h_r * (r(2, :) - fastest) / 2
      mass = m_l + m_r
      carried = m_l * l(2, :) + m_r * r(2, :)
      push = g * (h_r * h_r - h_l * h_l) / 4
      rate(:, 1, 1) = (mass(0:n - 1) - mass(1:n)) / grid%dx
      rate(:, 1, 2) = (carried(0:n - 1) - carried(1:n) - (push(0:n - 1) + push(1:n)) &
                       - g * v(1, 1:n) * (high(3, 1:n) - low(3, 1:n))) / grid%dx
    end associate
    speed = maxval(fastest)
  end subroutine
end module

program main
  use scheme
  implicit none
  call weir_serve(muscl)
end program
