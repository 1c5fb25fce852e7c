# Writes the picture to standard output. The rest has the checksum 7d533d9201097656.
set encoding utf8
set terminal svg size 980,360 background 'white' font 'sans,12'
set multiplot layout 1,2

set title "" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "surface h + b" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.10000220061392735:2.100046212892474]
plot "./xs05-figure-12.svg.dat" index 0 with lines lw 1.5 lc '#0072B2' title "exact steady state", \
     "./xs05-figure-12.svg.dat" index 1 with points pt 7 ps 0.35 lc '#D55E00' title "N = 200", \
     "./xs05-figure-12.svg.dat" index 2 with lines lw 2 lc '#7F7F7F' title "bottom"

set title "" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "discharge hu" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [4.419557712619295:4.420443433038788]
plot "./xs05-figure-12.svg.dat" index 3 with lines lw 1.5 lc '#0072B2' title "exact steady state", \
     "./xs05-figure-12.svg.dat" index 4 with points pt 7 ps 0.35 lc '#D55E00' title "N = 200"
unset multiplot
