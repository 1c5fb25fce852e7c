# Writes the picture to standard output. The rest has the checksum 21836211f5bf6ba6.
set encoding utf8
set terminal svg size 980,360 background 'white' font 'sans,12'
set multiplot layout 1,2

set title "" noenhanced
set xlabel "cells" offset 0,0.6 noenhanced; set ylabel "L1 error of h" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xrange [38.46153846153846:1040]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set logscale x; set xtics (10, 20, 50, 100, 200, 500, 1000, 2000, 5000)
set logscale y; set format y '10^{%L}'
plot "./xushu-1-convergence.svg.dat" index 0 with linespoints lw 1.5 pt 7 ps 0.65 lc '#0072B2' title "aweno5-moving", \
     "./xushu-1-convergence.svg.dat" index 1 with points pt 6 ps 1.1 lc '#0072B2' title "published", \
     "./xushu-1-convergence.svg.dat" index 2 with lines lw 1 dt 2 lc '#0072B2' title "order 5"

set title "" noenhanced
set xlabel "cells" offset 0,0.6 noenhanced; set ylabel "L1 error of hu" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xrange [38.46153846153846:1040]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set logscale x; set xtics (10, 20, 50, 100, 200, 500, 1000, 2000, 5000)
set logscale y; set format y '10^{%L}'
plot "./xushu-1-convergence.svg.dat" index 3 with linespoints lw 1.5 pt 7 ps 0.65 lc '#0072B2' title "aweno5-moving", \
     "./xushu-1-convergence.svg.dat" index 4 with points pt 6 ps 1.1 lc '#0072B2' title "published", \
     "./xushu-1-convergence.svg.dat" index 5 with lines lw 1 dt 2 lc '#0072B2' title "order 5"
unset multiplot
