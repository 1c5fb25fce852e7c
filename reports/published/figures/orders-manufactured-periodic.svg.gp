# Writes the picture to standard output. The rest has the checksum c96e645e7979289e.
set encoding utf8
set terminal svg size 860,420 background 'white' font 'sans,12'
set multiplot layout 1,1

set title "" noenhanced
set xlabel "cells" offset 0,0.6 noenhanced; set ylabel "L1 error of h" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xrange [9.23076923076923:1040]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key outside right center Left reverse noenhanced samplen 2
set logscale x; set xtics (1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000)
set logscale y; set format y '10^{%L}'
plot "./orders-manufactured-periodic.svg.dat" index 0 with linespoints lw 1.5 pt 7 ps 0.65 lc '#0072B2' title "fd-weno5", \
     "./orders-manufactured-periodic.svg.dat" index 1 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "fd-weno5-still", \
     "./orders-manufactured-periodic.svg.dat" index 2 with linespoints lw 1.5 pt 9 ps 0.65 lc '#009E73' title "fd-weno9", \
     "./orders-manufactured-periodic.svg.dat" index 3 with linespoints lw 1.5 pt 12 ps 0.65 lc '#CC79A7' title "fv-weno5", \
     "./orders-manufactured-periodic.svg.dat" index 4 with linespoints lw 1.5 pt 2 ps 0.65 lc '#E69F00' title "fv-weno5-still", \
     "./orders-manufactured-periodic.svg.dat" index 5 with linespoints lw 1.5 pt 6 ps 0.65 lc '#56B4E9' title "fv-weno5-moving", \
     "./orders-manufactured-periodic.svg.dat" index 6 with linespoints lw 1.5 pt 5 ps 0.65 lc '#000000' title "central-upwind-still", \
     "./orders-manufactured-periodic.svg.dat" index 7 with linespoints lw 1.5 pt 8 ps 0.65 lc '#7F7F7F' title "central-upwind-moving", \
     "./orders-manufactured-periodic.svg.dat" index 8 with linespoints lw 1.5 pt 1 ps 0.65 lc '#882255' title "aweno5", \
     "./orders-manufactured-periodic.svg.dat" index 9 with linespoints lw 1.5 pt 10 ps 0.65 lc '#999933' title "aweno5-moving", \
     "./orders-manufactured-periodic.svg.dat" index 10 with linespoints lw 1.5 pt 3 ps 0.65 lc '#332288' title "hydrostatic-still", \
     "./orders-manufactured-periodic.svg.dat" index 11 with lines lw 1 dt 2 lc '#0072B2' title "order 5", \
     "./orders-manufactured-periodic.svg.dat" index 12 with lines lw 1 dt 2 lc '#009E73' title "order 9", \
     "./orders-manufactured-periodic.svg.dat" index 13 with lines lw 1 dt 2 lc '#E69F00' title "order 4", \
     "./orders-manufactured-periodic.svg.dat" index 14 with lines lw 1 dt 2 lc '#56B4E9' title "order 3", \
     "./orders-manufactured-periodic.svg.dat" index 15 with lines lw 1 dt 2 lc '#000000' title "order 2"
unset multiplot
