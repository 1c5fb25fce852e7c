# Writes the picture to standard output. The rest has the checksum 105a6fa47304f386.
set encoding utf8
set terminal svg size 860,1260 background 'white' font 'sans,12'
set multiplot layout 3,1

set title "Lake: smooth hump" noenhanced
set xlabel "machine ε" offset 0,0.6 noenhanced; set ylabel "relative drift" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xrange [1e-35:1e-06]; set yrange [1e-36:1]
set grid lc '#DDDDDD' lt 1; set key outside right center Left reverse noenhanced samplen 2
set logscale x; set format x '10^{%L}'
set logscale y; set format y '10^{%L}'
plot "./drift-scaling.svg.dat" index 0 with linespoints lw 1.5 pt 7 ps 0.65 lc '#0072B2' title "fd-weno5", \
     "./drift-scaling.svg.dat" index 1 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "fd-weno5-still", \
     "./drift-scaling.svg.dat" index 2 with linespoints lw 1.5 pt 9 ps 0.65 lc '#009E73' title "fd-weno9", \
     "./drift-scaling.svg.dat" index 3 with linespoints lw 1.5 pt 12 ps 0.65 lc '#CC79A7' title "fv-weno5", \
     "./drift-scaling.svg.dat" index 4 with linespoints lw 1.5 pt 2 ps 0.65 lc '#E69F00' title "fv-weno5-still", \
     "./drift-scaling.svg.dat" index 5 with linespoints lw 1.5 pt 6 ps 0.65 lc '#56B4E9' title "fv-weno5-moving", \
     "./drift-scaling.svg.dat" index 6 with linespoints lw 1.5 pt 5 ps 0.65 lc '#000000' title "central-upwind-still", \
     "./drift-scaling.svg.dat" index 7 with linespoints lw 1.5 pt 8 ps 0.65 lc '#7F7F7F' title "central-upwind-moving", \
     "./drift-scaling.svg.dat" index 8 with linespoints lw 1.5 pt 1 ps 0.65 lc '#882255' title "aweno5", \
     "./drift-scaling.svg.dat" index 9 with linespoints lw 1.5 pt 10 ps 0.65 lc '#999933' title "aweno5-moving", \
     "./drift-scaling.svg.dat" index 10 with linespoints lw 1.5 pt 3 ps 0.65 lc '#332288' title "hydrostatic-still"

set title "Subcritical: smooth hump" noenhanced
set xlabel "machine ε" offset 0,0.6 noenhanced; set ylabel "relative drift" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xrange [1e-35:1e-06]; set yrange [1e-36:1]
set grid lc '#DDDDDD' lt 1; set key outside right center Left reverse noenhanced samplen 2
set logscale x; set format x '10^{%L}'
set logscale y; set format y '10^{%L}'
plot "./drift-scaling.svg.dat" index 11 with linespoints lw 1.5 pt 7 ps 0.65 lc '#0072B2' title "fd-weno5", \
     "./drift-scaling.svg.dat" index 12 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "fd-weno5-still", \
     "./drift-scaling.svg.dat" index 13 with linespoints lw 1.5 pt 9 ps 0.65 lc '#009E73' title "fd-weno9", \
     "./drift-scaling.svg.dat" index 14 with linespoints lw 1.5 pt 12 ps 0.65 lc '#CC79A7' title "fv-weno5", \
     "./drift-scaling.svg.dat" index 15 with linespoints lw 1.5 pt 2 ps 0.65 lc '#E69F00' title "fv-weno5-still", \
     "./drift-scaling.svg.dat" index 16 with linespoints lw 1.5 pt 6 ps 0.65 lc '#56B4E9' title "fv-weno5-moving", \
     "./drift-scaling.svg.dat" index 17 with linespoints lw 1.5 pt 5 ps 0.65 lc '#000000' title "central-upwind-still", \
     "./drift-scaling.svg.dat" index 18 with linespoints lw 1.5 pt 8 ps 0.65 lc '#7F7F7F' title "central-upwind-moving", \
     "./drift-scaling.svg.dat" index 19 with linespoints lw 1.5 pt 1 ps 0.65 lc '#882255' title "aweno5", \
     "./drift-scaling.svg.dat" index 20 with linespoints lw 1.5 pt 10 ps 0.65 lc '#999933' title "aweno5-moving", \
     "./drift-scaling.svg.dat" index 21 with linespoints lw 1.5 pt 3 ps 0.65 lc '#332288' title "hydrostatic-still"

set title "Gas: subsonic, gamma = 1.3, open ends" noenhanced
set xlabel "machine ε" offset 0,0.6 noenhanced; set ylabel "relative drift" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xrange [1e-35:1e-06]; set yrange [1e-36:1]
set grid lc '#DDDDDD' lt 1; set key outside right center Left reverse noenhanced samplen 2
set logscale x; set format x '10^{%L}'
set logscale y; set format y '10^{%L}'
plot "./drift-scaling.svg.dat" index 22 with linespoints lw 1.5 pt 7 ps 0.65 lc '#0072B2' title "fd-weno5", \
     "./drift-scaling.svg.dat" index 23 with linespoints lw 1.5 pt 9 ps 0.65 lc '#009E73' title "fd-weno9", \
     "./drift-scaling.svg.dat" index 24 with linespoints lw 1.5 pt 1 ps 0.65 lc '#882255' title "aweno5", \
     "./drift-scaling.svg.dat" index 25 with linespoints lw 1.5 pt 10 ps 0.65 lc '#999933' title "aweno5-moving"
unset multiplot
