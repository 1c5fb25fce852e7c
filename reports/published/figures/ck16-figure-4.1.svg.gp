# Writes the picture to standard output. The rest has the checksum 9683170cc5b01870.
set encoding utf8
set terminal svg size 1140,360 background 'white' font 'sans,12'
set multiplot layout 1,3

set title "" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "surface h + b" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [1.9883769944658463:2.244083116217227]
plot "./ck16-figure-4.1.svg.dat" index 0 with points pt 7 ps 0.35 lc '#0072B2' title "still (Old)", \
     "./ck16-figure-4.1.svg.dat" index 1 with lines lw 1.5 lc '#D55E00' title "moving (New)"

set title "" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "discharge hu" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [23.997599999999995:24.00240000000099]
plot "./ck16-figure-4.1.svg.dat" index 2 with points pt 7 ps 0.35 lc '#0072B2' title "still (Old)", \
     "./ck16-figure-4.1.svg.dat" index 3 with lines lw 1.5 lc '#D55E00' title "moving (New)"

set title "" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "energy u²/2 + g(h + b)" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [91.35107447204807:92.5565750825062]
plot "./ck16-figure-4.1.svg.dat" index 4 with points pt 7 ps 0.35 lc '#0072B2' title "still (Old)", \
     "./ck16-figure-4.1.svg.dat" index 5 with lines lw 1.5 lc '#D55E00' title "moving (New)"
unset multiplot
