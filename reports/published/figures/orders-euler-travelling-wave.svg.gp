# Writes the picture to standard output. The rest has the checksum 812818610b6220bd.
set encoding utf8
set terminal svg size 1140,396 background 'white' font 'sans,12'
set multiplot layout 1,3

set title "" noenhanced
set xlabel "cells" offset 0,0.6 noenhanced; set ylabel "L1 error of rho" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xrange [9.23076923076923:208]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set logscale x; set xtics (1, 2, 5, 10, 20, 50, 100, 200, 500)
set logscale y; set format y '10^{%L}'
plot "./orders-euler-travelling-wave.svg.dat" index 0 with linespoints lw 1.5 pt 7 ps 0.65 lc '#0072B2' title "fd-weno5", \
     "./orders-euler-travelling-wave.svg.dat" index 1 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "fd-weno9", \
     "./orders-euler-travelling-wave.svg.dat" index 2 with linespoints lw 1.5 pt 9 ps 0.65 lc '#009E73' title "aweno5", \
     "./orders-euler-travelling-wave.svg.dat" index 3 with linespoints lw 1.5 pt 12 ps 0.65 lc '#CC79A7' title "aweno5-moving", \
     "./orders-euler-travelling-wave.svg.dat" index 4 with lines lw 1 dt 2 lc '#0072B2' title "order 5", \
     "./orders-euler-travelling-wave.svg.dat" index 5 with lines lw 1 dt 2 lc '#D55E00' title "order 9"

set title "" noenhanced
set xlabel "cells" offset 0,0.6 noenhanced; set ylabel "L1 error of m" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xrange [9.23076923076923:208]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set logscale x; set xtics (1, 2, 5, 10, 20, 50, 100, 200, 500)
set logscale y; set format y '10^{%L}'
plot "./orders-euler-travelling-wave.svg.dat" index 6 with linespoints lw 1.5 pt 7 ps 0.65 lc '#0072B2' title "fd-weno5", \
     "./orders-euler-travelling-wave.svg.dat" index 7 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "fd-weno9", \
     "./orders-euler-travelling-wave.svg.dat" index 8 with linespoints lw 1.5 pt 9 ps 0.65 lc '#009E73' title "aweno5", \
     "./orders-euler-travelling-wave.svg.dat" index 9 with linespoints lw 1.5 pt 12 ps 0.65 lc '#CC79A7' title "aweno5-moving", \
     "./orders-euler-travelling-wave.svg.dat" index 10 with lines lw 1 dt 2 lc '#0072B2' title "order 5", \
     "./orders-euler-travelling-wave.svg.dat" index 11 with lines lw 1 dt 2 lc '#D55E00' title "order 9"

set title "" noenhanced
set xlabel "cells" offset 0,0.6 noenhanced; set ylabel "L1 error of E" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xrange [9.23076923076923:208]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set logscale x; set xtics (1, 2, 5, 10, 20, 50, 100, 200, 500)
set logscale y; set format y '10^{%L}'
plot "./orders-euler-travelling-wave.svg.dat" index 12 with linespoints lw 1.5 pt 7 ps 0.65 lc '#0072B2' title "fd-weno5", \
     "./orders-euler-travelling-wave.svg.dat" index 13 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "fd-weno9", \
     "./orders-euler-travelling-wave.svg.dat" index 14 with linespoints lw 1.5 pt 9 ps 0.65 lc '#009E73' title "aweno5", \
     "./orders-euler-travelling-wave.svg.dat" index 15 with linespoints lw 1.5 pt 12 ps 0.65 lc '#CC79A7' title "aweno5-moving", \
     "./orders-euler-travelling-wave.svg.dat" index 16 with lines lw 1 dt 2 lc '#0072B2' title "order 5", \
     "./orders-euler-travelling-wave.svg.dat" index 17 with lines lw 1 dt 2 lc '#D55E00' title "order 9"
unset multiplot
