# Writes the picture to standard output. The rest has the checksum 6cbc71c3650cb544.
set encoding utf8
set terminal svg size 1140,468 background 'white' font 'sans,12'
set multiplot layout 1,3

set title "" noenhanced
set xlabel "cells" offset 0,0.6 noenhanced; set ylabel "L1 error of h" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xrange [9.23076923076923:62.400000000000006]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set logscale x; set xtics (1, 2, 5, 10, 20, 50)
set logscale y; set format y '10^{%L}'
plot "./orders-manufactured-2d.svg.dat" index 0 with linespoints lw 1.5 pt 7 ps 0.65 lc '#0072B2' title "fd-weno5", \
     "./orders-manufactured-2d.svg.dat" index 1 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "fd-weno5-still", \
     "./orders-manufactured-2d.svg.dat" index 2 with linespoints lw 1.5 pt 9 ps 0.65 lc '#009E73' title "fv-weno5", \
     "./orders-manufactured-2d.svg.dat" index 3 with linespoints lw 1.5 pt 12 ps 0.65 lc '#CC79A7' title "fv-weno5-still", \
     "./orders-manufactured-2d.svg.dat" index 4 with linespoints lw 1.5 pt 2 ps 0.65 lc '#E69F00' title "fv-weno5-moving", \
     "./orders-manufactured-2d.svg.dat" index 5 with linespoints lw 1.5 pt 6 ps 0.65 lc '#56B4E9' title "hydrostatic-still", \
     "./orders-manufactured-2d.svg.dat" index 6 with lines lw 1 dt 2 lc '#009E73' title "order 5", \
     "./orders-manufactured-2d.svg.dat" index 7 with lines lw 1 dt 2 lc '#CC79A7' title "order 4", \
     "./orders-manufactured-2d.svg.dat" index 8 with lines lw 1 dt 2 lc '#E69F00' title "order 3", \
     "./orders-manufactured-2d.svg.dat" index 9 with lines lw 1 dt 2 lc '#56B4E9' title "order 2"

set title "" noenhanced
set xlabel "cells" offset 0,0.6 noenhanced; set ylabel "L1 error of hu" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xrange [9.23076923076923:62.400000000000006]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set logscale x; set xtics (1, 2, 5, 10, 20, 50)
set logscale y; set format y '10^{%L}'
plot "./orders-manufactured-2d.svg.dat" index 10 with linespoints lw 1.5 pt 7 ps 0.65 lc '#0072B2' title "fd-weno5", \
     "./orders-manufactured-2d.svg.dat" index 11 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "fd-weno5-still", \
     "./orders-manufactured-2d.svg.dat" index 12 with linespoints lw 1.5 pt 9 ps 0.65 lc '#009E73' title "fv-weno5", \
     "./orders-manufactured-2d.svg.dat" index 13 with linespoints lw 1.5 pt 12 ps 0.65 lc '#CC79A7' title "fv-weno5-still", \
     "./orders-manufactured-2d.svg.dat" index 14 with linespoints lw 1.5 pt 2 ps 0.65 lc '#E69F00' title "fv-weno5-moving", \
     "./orders-manufactured-2d.svg.dat" index 15 with linespoints lw 1.5 pt 6 ps 0.65 lc '#56B4E9' title "hydrostatic-still", \
     "./orders-manufactured-2d.svg.dat" index 16 with lines lw 1 dt 2 lc '#D55E00' title "order 5", \
     "./orders-manufactured-2d.svg.dat" index 17 with lines lw 1 dt 2 lc '#CC79A7' title "order 4", \
     "./orders-manufactured-2d.svg.dat" index 18 with lines lw 1 dt 2 lc '#E69F00' title "order 3", \
     "./orders-manufactured-2d.svg.dat" index 19 with lines lw 1 dt 2 lc '#56B4E9' title "order 2"

set title "" noenhanced
set xlabel "cells" offset 0,0.6 noenhanced; set ylabel "L1 error of hv" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xrange [9.23076923076923:62.400000000000006]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set logscale x; set xtics (1, 2, 5, 10, 20, 50)
set logscale y; set format y '10^{%L}'
plot "./orders-manufactured-2d.svg.dat" index 20 with linespoints lw 1.5 pt 7 ps 0.65 lc '#0072B2' title "fd-weno5", \
     "./orders-manufactured-2d.svg.dat" index 21 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "fd-weno5-still", \
     "./orders-manufactured-2d.svg.dat" index 22 with linespoints lw 1.5 pt 9 ps 0.65 lc '#009E73' title "fv-weno5", \
     "./orders-manufactured-2d.svg.dat" index 23 with linespoints lw 1.5 pt 12 ps 0.65 lc '#CC79A7' title "fv-weno5-still", \
     "./orders-manufactured-2d.svg.dat" index 24 with linespoints lw 1.5 pt 2 ps 0.65 lc '#E69F00' title "fv-weno5-moving", \
     "./orders-manufactured-2d.svg.dat" index 25 with linespoints lw 1.5 pt 6 ps 0.65 lc '#56B4E9' title "hydrostatic-still", \
     "./orders-manufactured-2d.svg.dat" index 26 with lines lw 1 dt 2 lc '#009E73' title "order 5", \
     "./orders-manufactured-2d.svg.dat" index 27 with lines lw 1 dt 2 lc '#CC79A7' title "order 4", \
     "./orders-manufactured-2d.svg.dat" index 28 with lines lw 1 dt 2 lc '#E69F00' title "order 3", \
     "./orders-manufactured-2d.svg.dat" index 29 with lines lw 1 dt 2 lc '#56B4E9' title "order 2"
unset multiplot
