! Makes a Fortran subroutine a solver in mode "rate". Compile this file with your own, and with
! -DWEIR_KIND=real32 or -DWEIR_KIND=real128 for single or quad precision.
#ifndef WEIR_KIND
#define WEIR_KIND real64
#endif
module weir_rate
  use, intrinsic :: iso_c_binding
  use, intrinsic :: iso_fortran_env, only: int32, output_unit, real32, real64, real128
  implicit none
  private
  public :: wp, weir_grid, weir_serve, weir_step

  integer, parameter :: wp = WEIR_KIND

  ! Cells are numbered from 1 to nx and from 1 to ny, with the ghost cells beyond.
  type :: weir_grid
    integer :: equations  ! 0 for shallow water, 1 for a gas
    integer :: dimensions, variables, nx, ny, ghosts
    real(wp) :: g  ! or gamma
    real(wp) :: dx, dy, cfl, longest_step
    real(wp), allocatable :: bottom(:, :)
    real(wp), allocatable :: edge_bottom(:)  ! in 1D; edge i lies between cells i and i + 1
    integer :: friction_law  ! to apply: 0 for none, or Manning, Darcy-Weisbach, Chezy, linear
    real(wp), allocatable :: friction(:, :)  ! its coefficient
  end type

  abstract interface
    ! state(i, j, variable) comes with the bounds of grid%bottom, and rate has no ghost cells.
    ! speed is that of the fastest wave along each axis.
    subroutine rate_of(grid, state, rate, speed)
      import :: wp, weir_grid
      type(weir_grid), intent(in) :: grid
      real(wp), allocatable, intent(in) :: state(:, :, :)
      real(wp), intent(out) :: rate(:, :, :), speed(:)
    end subroutine
  end interface

  interface
    integer(c_int) function dup2(from, to) bind(c)
      import :: c_int
      integer(c_int), value :: from, to
    end function
    integer(c_int) function dup(from) bind(c)
      import :: c_int
      integer(c_int), value :: from
    end function
    integer(c_intptr_t) function c_read(file, data, count) bind(c, name='read')
      import :: c_int, c_int8_t, c_intptr_t, c_size_t
      integer(c_int), value :: file
      integer(c_int8_t), intent(out) :: data(*)
      integer(c_size_t), value :: count
    end function
    integer(c_intptr_t) function c_write(file, data, count) bind(c, name='write')
      import :: c_int, c_int8_t, c_intptr_t, c_size_t
      integer(c_int), value :: file
      integer(c_int8_t), intent(in) :: data(*)
      integer(c_size_t), value :: count
    end function
  end interface

  integer, parameter :: bytes = storage_size(1.0_wp) / 8

contains

  ! The length of the time step, for a one-step scheme.
  pure real(wp) function weir_step(grid, speed)
    type(weir_grid), intent(in) :: grid
    real(wp), intent(in) :: speed(:)
    real(wp) :: frequency
    frequency = speed(1) / grid%dx
    if (grid%dimensions == 2) frequency = frequency + speed(2) / grid%dy
    weir_step = grid%longest_step
    if (frequency * weir_step > grid%cfl) weir_step = grid%cfl / frequency
  end function

  ! Answers requests until weir has no more. From now on, what the program prints goes to its error
  ! output.
  subroutine weir_serve(scheme)
    procedure(rate_of) :: scheme
    integer(int32) :: head(9)
    integer(c_int) :: answers
    answers = dup(1_c_int)
    if (dup2(2_c_int, 1_c_int) < 0) error stop 'weir_rate cannot redirect the output'
    do
      head = transfer(received(36), head)
      if (head(1) /= 1 .or. head(2) /= bytes) error stop 'weir_rate was built for another version or precision'
      call answer(scheme, head, answers)
    end do
  end subroutine

  subroutine answer(scheme, head, answers)
    procedure(rate_of) :: scheme
    integer(int32), intent(in) :: head(9)
    integer(c_int), intent(in) :: answers
    type(weir_grid) :: grid
    real(wp), allocatable :: given(:), state(:, :, :), rate(:, :, :), speed(:)
    integer :: gx, gy, bed, fixed
    gx = head(8)
    gy = merge(gx, 0, head(4) == 2)
    allocate (grid%bottom(1 - gx:head(6) + gx, 1 - gy:head(7) + gy))
    allocate (grid%edge_bottom(-gx:merge(head(6) + gx, -gx - 1, head(4) == 1)))
    allocate (state(1 - gx:head(6) + gx, 1 - gy:head(7) + gy, head(5)))
    allocate (rate(head(6), head(7), head(5)), speed(head(4)))
    allocate (grid%friction, mold=grid%bottom)
    bed = 3 + size(grid%bottom) + size(grid%edge_bottom)
    fixed = bed + merge(size(grid%bottom), 0, head(9) /= 0)
    allocate (given(fixed + 2 + size(state)))
    given(:) = transfer(received(bytes * size(given)), given)
    grid%equations = head(3)
    grid%dimensions = head(4)
    grid%variables = head(5)
    grid%nx = head(6)
    grid%ny = head(7)
    grid%ghosts = gx
    grid%g = given(1)
    grid%dx = given(2)
    grid%dy = given(3)
    grid%bottom(:, :) = reshape(given(4:), shape(grid%bottom))
    grid%edge_bottom(:) = given(4 + size(grid%bottom):bed)
    grid%friction_law = head(9)
    grid%friction(:, :) = reshape(given(bed + 1:fixed), shape(grid%bottom), pad=[0.0_wp])
    grid%cfl = given(fixed + 1)
    grid%longest_step = given(fixed + 2)
    state(:, :, :) = reshape(given(fixed + 3:), shape(state))
    call scheme(grid, state, rate, speed)
    flush (output_unit)
    call send(answers, [transfer([1_int32, int(size(speed) + size(rate), int32)], [0_c_int8_t]), &
                        transfer(speed, [0_c_int8_t]), transfer(rate, [0_c_int8_t])])
  end subroutine

  ! The program ends when its input does.
  function received(count) result(data)
    integer, intent(in) :: count
    integer(c_int8_t), allocatable :: data(:)
    integer(c_intptr_t) :: done, more
    allocate (data(count))
    done = 0
    do while (done < count)
      more = c_read(0_c_int, data(done + 1:), int(count - done, c_size_t))
      if (more <= 0) stop
      done = done + more
    end do
  end function

  subroutine send(file, data)
    integer(c_int), intent(in) :: file
    integer(c_int8_t), contiguous, intent(in) :: data(:)
    integer(c_intptr_t) :: done, more
    done = 0
    do while (done < size(data))
      more = c_write(file, data(done + 1:), int(size(data) - done, c_size_t))
      if (more <= 0) error stop 'weir_rate cannot answer'
      done = done + more
    end do
  end subroutine

end module
