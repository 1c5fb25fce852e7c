# Writes the picture to standard output. The rest has the checksum c00db021aa777fd0.
set encoding utf8
set terminal svg size 980,360 background 'white' font 'sans,12'
set multiplot layout 1,2

set title "Pulse of 0.2" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "surface h + b" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [0:1.3]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
plot "./xs05-figure-2.svg.dat" index 0 with lines lw 1.5 lc '#0072B2' title "initial", \
     "./xs05-figure-2.svg.dat" index 1 with lines lw 2 lc '#7F7F7F' title "bottom"

set title "Pulse of 0.001" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "surface h + b" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [0:1.3]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
plot "./xs05-figure-2.svg.dat" index 2 with lines lw 1.5 lc '#0072B2' title "initial", \
     "./xs05-figure-2.svg.dat" index 3 with lines lw 2 lc '#7F7F7F' title "bottom"
unset multiplot
