# Writes the picture to standard output. The rest has the checksum 254e50aed72f2b03.
set encoding utf8
set terminal svg size 980,720 background 'white' font 'sans,12'
set multiplot layout 2,2

set title "smooth-periodic" noenhanced
set xlabel "cells" offset 0,0.6 noenhanced; set ylabel "cost over the plainer scheme\047s" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xrange [*:*]; set yrange [0:5.276117967250785]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set logscale x; set format x '10^{%L}'
plot "./prices.svg.dat" index 0 with linespoints lw 1.5 pt 7 ps 0.65 lc '#0072B2' title "fv-weno5-moving / fv-weno5", \
     "./prices.svg.dat" index 1 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "fv-weno5-moving / fv-weno5-still", \
     "./prices.svg.dat" index 2 with linespoints lw 1.5 pt 9 ps 0.65 lc '#009E73' title "central-upwind-moving / central-upwind-still", \
     "./prices.svg.dat" index 3 with linespoints lw 1.5 pt 12 ps 0.65 lc '#CC79A7' title "aweno5-moving / aweno5"

set title "bump-subcritical-pulse" noenhanced
set xlabel "cells" offset 0,0.6 noenhanced; set ylabel "cost over the plainer scheme\047s" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xrange [*:*]; set yrange [0:3.958742938397612]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set logscale x; set format x '10^{%L}'
plot "./prices.svg.dat" index 4 with linespoints lw 1.5 pt 7 ps 0.65 lc '#0072B2' title "fv-weno5-moving / fv-weno5", \
     "./prices.svg.dat" index 5 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "fv-weno5-moving / fv-weno5-still", \
     "./prices.svg.dat" index 6 with linespoints lw 1.5 pt 9 ps 0.65 lc '#009E73' title "central-upwind-moving / central-upwind-still", \
     "./prices.svg.dat" index 7 with linespoints lw 1.5 pt 12 ps 0.65 lc '#CC79A7' title "aweno5-moving / aweno5"

set title "euler-supersonic-pulse" noenhanced
set xlabel "cells" offset 0,0.6 noenhanced; set ylabel "cost over the plainer scheme\047s" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xrange [*:*]; set yrange [0:14.375699124720006]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set logscale x; set format x '10^{%L}'
plot "./prices.svg.dat" index 8 with linespoints lw 1.5 pt 7 ps 0.65 lc '#0072B2' title "aweno5-moving / aweno5"

set title "probe-gas-subsonic" noenhanced
set xlabel "cells" offset 0,0.6 noenhanced; set ylabel "cost over the plainer scheme\047s" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xrange [*:*]; set yrange [0:85.1083229753483]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set logscale x; set format x '10^{%L}'
plot "./prices.svg.dat" index 9 with linespoints lw 1.5 pt 7 ps 0.65 lc '#0072B2' title "aweno5-moving / aweno5"
unset multiplot
