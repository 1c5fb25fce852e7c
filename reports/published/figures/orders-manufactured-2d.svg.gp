# Writes the picture to standard output.
set encoding utf8
set terminal svg size 1140,360 background 'white' font 'sans,12'
set palette defined (0 '#2166AC', 1 '#92C5DE', 2 '#F7F7F7', 3 '#F4A582', 4 '#B2182B')
set multiplot layout 1,3

set title "" noenhanced
set xlabel "cells" offset 0,0.6 noenhanced; set ylabel "L1 error of h" noenhanced
unset logscale; set format '%h'; set xtics autofreq; set size noratio; set colorbox
set xrange [9.23076923076923:62.400000000000006]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set logscale x; set xtics (1, 2, 5, 10, 20, 50)
set logscale y; set format y '10^{%L}'
plot "./orders-manufactured-2d.svg.dat" index 0 with linespoints lw 1.5 pt 7 ps 0.65 lc '#0072B2' title "fd-weno5", \
     "./orders-manufactured-2d.svg.dat" index 1 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "fd-weno5-still", \
     "./orders-manufactured-2d.svg.dat" index 2 with linespoints lw 1.5 pt 12 ps 0.65 lc '#CC79A7' title "fv-weno5", \
     "./orders-manufactured-2d.svg.dat" index 3 with linespoints lw 1.5 pt 2 ps 0.65 lc '#E69F00' title "fv-weno5-still", \
     "./orders-manufactured-2d.svg.dat" index 4 with linespoints lw 1.5 pt 6 ps 0.65 lc '#56B4E9' title "fv-weno5-moving"

set title "" noenhanced
set xlabel "cells" offset 0,0.6 noenhanced; set ylabel "L1 error of hu" noenhanced
unset logscale; set format '%h'; set xtics autofreq; set size noratio; set colorbox
set xrange [9.23076923076923:62.400000000000006]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set logscale x; set xtics (1, 2, 5, 10, 20, 50)
set logscale y; set format y '10^{%L}'
plot "./orders-manufactured-2d.svg.dat" index 5 with linespoints lw 1.5 pt 7 ps 0.65 lc '#0072B2' title "fd-weno5", \
     "./orders-manufactured-2d.svg.dat" index 6 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "fd-weno5-still", \
     "./orders-manufactured-2d.svg.dat" index 7 with linespoints lw 1.5 pt 12 ps 0.65 lc '#CC79A7' title "fv-weno5", \
     "./orders-manufactured-2d.svg.dat" index 8 with linespoints lw 1.5 pt 2 ps 0.65 lc '#E69F00' title "fv-weno5-still", \
     "./orders-manufactured-2d.svg.dat" index 9 with linespoints lw 1.5 pt 6 ps 0.65 lc '#56B4E9' title "fv-weno5-moving"

set title "" noenhanced
set xlabel "cells" offset 0,0.6 noenhanced; set ylabel "L1 error of hv" noenhanced
unset logscale; set format '%h'; set xtics autofreq; set size noratio; set colorbox
set xrange [9.23076923076923:62.400000000000006]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set logscale x; set xtics (1, 2, 5, 10, 20, 50)
set logscale y; set format y '10^{%L}'
plot "./orders-manufactured-2d.svg.dat" index 10 with linespoints lw 1.5 pt 7 ps 0.65 lc '#0072B2' title "fd-weno5", \
     "./orders-manufactured-2d.svg.dat" index 11 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "fd-weno5-still", \
     "./orders-manufactured-2d.svg.dat" index 12 with linespoints lw 1.5 pt 12 ps 0.65 lc '#CC79A7' title "fv-weno5", \
     "./orders-manufactured-2d.svg.dat" index 13 with linespoints lw 1.5 pt 2 ps 0.65 lc '#E69F00' title "fv-weno5-still", \
     "./orders-manufactured-2d.svg.dat" index 14 with linespoints lw 1.5 pt 6 ps 0.65 lc '#56B4E9' title "fv-weno5-moving"
unset multiplot
