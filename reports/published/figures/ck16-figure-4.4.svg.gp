# Writes the picture to standard output. The rest has the checksum 5e9d9e66a69c8c17.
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
set yrange [0.13942786683455827:0.42678349155341194]
plot "./ck16-figure-4.4.svg.dat" index 0 with points pt 7 ps 0.35 lc '#0072B2' title "still (Old)", \
     "./ck16-figure-4.4.svg.dat" index 1 with lines lw 1.5 lc '#D55E00' title "moving (New)"

set title "" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "discharge hu" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [0.1775770872646323:0.21974782660922432]
plot "./ck16-figure-4.4.svg.dat" index 2 with points pt 7 ps 0.35 lc '#0072B2' title "still (Old)", \
     "./ck16-figure-4.4.svg.dat" index 3 with lines lw 1.5 lc '#D55E00' title "moving (New)"

set title "" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "energy u²/2 + g(h + b)" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [3.005345715052029:4.625302673130396]
plot "./ck16-figure-4.4.svg.dat" index 4 with points pt 7 ps 0.35 lc '#0072B2' title "still (Old)", \
     "./ck16-figure-4.4.svg.dat" index 5 with lines lw 1.5 lc '#D55E00' title "moving (New)"
unset multiplot
