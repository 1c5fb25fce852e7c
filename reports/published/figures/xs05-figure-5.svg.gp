# Writes the picture to standard output. The rest has the checksum 525a33791f6a8420.
set encoding utf8
set terminal svg size 980,360 background 'white' font 'sans,12'
set multiplot layout 1,2

set title "" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "surface h + b" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 500 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-1.000000309087842:21.000006490844683]
plot "./xs05-figure-5.svg.dat" index 0 with points pt 7 ps 0.35 lc '#0072B2' title "N = 500", \
     "./xs05-figure-5.svg.dat" index 1 with lines lw 1.5 dt 2 lc '#D55E00' title "initial", \
     "./xs05-figure-5.svg.dat" index 2 with lines lw 2 lc '#7F7F7F' title "bottom"

set title "" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "surface h + b" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 500 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [14.749996165030428:20.250008731807103]
plot "./xs05-figure-5.svg.dat" index 3 with lines lw 1.5 lc '#0072B2' title "N = 5000", \
     "./xs05-figure-5.svg.dat" index 4 with points pt 7 ps 0.35 lc '#D55E00' title "N = 500"
unset multiplot
