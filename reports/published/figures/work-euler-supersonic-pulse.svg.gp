# Writes the picture to standard output. The rest has the checksum 9a2eff29167cb624.
set encoding utf8
set terminal svg size 860,420 background 'white' font 'sans,12'
set multiplot layout 1,1

set title "A pressure pulse in a supersonic gas" noenhanced
set xlabel "CPU seconds" offset 0,0.6 noenhanced; set ylabel "L1 error of rho" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set logscale x; set format x '10^{%L}'
set logscale y; set format y '10^{%L}'
plot "./work-euler-supersonic-pulse.svg.dat" index 0 with linespoints lw 1.5 pt 7 ps 0.65 lc '#0072B2' title "fd-weno5", \
     "./work-euler-supersonic-pulse.svg.dat" index 1 with linespoints lw 1.5 pt 9 ps 0.65 lc '#009E73' title "fd-weno9", \
     "./work-euler-supersonic-pulse.svg.dat" index 2 with linespoints lw 1.5 pt 1 ps 0.65 lc '#882255' title "aweno5", \
     "./work-euler-supersonic-pulse.svg.dat" index 3 with linespoints lw 1.5 pt 10 ps 0.65 lc '#999933' title "aweno5-moving"
unset multiplot
