# Writes the picture to standard output. The rest has the checksum 76c3a5b3d88c398b.
set encoding utf8
set terminal svg size 980,360 background 'white' font 'sans,12'
set multiplot layout 1,2

set title "" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "surface h + b" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [0.9844368375500867:1.1031329113031563]
plot "./xs05-figure-3.svg.dat" index 0 with lines lw 1.5 lc '#0072B2' title "N = 3000", \
     "./xs05-figure-3.svg.dat" index 1 with points pt 7 ps 0.35 lc '#D55E00' title "N = 200"

set title "" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "discharge hu" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.3612492353569214:0.3589976926146274]
plot "./xs05-figure-3.svg.dat" index 2 with lines lw 1.5 lc '#0072B2' title "N = 3000", \
     "./xs05-figure-3.svg.dat" index 3 with points pt 7 ps 0.35 lc '#D55E00' title "N = 200"
unset multiplot
