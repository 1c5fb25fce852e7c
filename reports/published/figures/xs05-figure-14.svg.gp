# Writes the picture to standard output. The rest has the checksum bfc33f518030d7d3.
set encoding utf8
set terminal svg size 980,360 background 'white' font 'sans,12'
set multiplot layout 1,2

set title "" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "depth h" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5000 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [9.615562343461786:65.09690443626236]
plot "./xs05-figure-14.svg.dat" index 0 with lines lw 1.5 lc '#0072B2' title "asymptotic", \
     "./xs05-figure-14.svg.dat" index 1 with points pt 7 ps 0.35 lc '#D55E00' title "N = 200"

set title "" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "velocity u" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5000 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.007490042075235739:0.17475707333351953]
plot "./xs05-figure-14.svg.dat" index 2 with lines lw 1.5 lc '#0072B2' title "asymptotic", \
     "./xs05-figure-14.svg.dat" index 3 with points pt 7 ps 0.35 lc '#D55E00' title "N = 200"
unset multiplot
