# Writes the picture to standard output. The rest has the checksum f793beaf6e8d76b9.
set encoding utf8
set terminal svg size 980,360 background 'white' font 'sans,12'
set multiplot layout 1,2

set title "Without a shock" noenhanced
set xlabel "t" offset 0,0.6 noenhanced; set ylabel "mean |dh/dt|" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 50 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set logscale y; set format y '10^{%L}'
plot "./xs05-figure-9.svg.dat" index 0 with lines lw 1.5 lc '#0072B2' title "N = 200"

set title "With a shock" noenhanced
set xlabel "t" offset 0,0.6 noenhanced; set ylabel "mean |dh/dt|" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 50 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set logscale y; set format y '10^{%L}'
plot "./xs05-figure-9.svg.dat" index 1 with lines lw 1.5 lc '#0072B2' title "N = 200"
unset multiplot
