# Writes the picture to standard output. The rest has the checksum 94d77e29ae97e7ba.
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
set yrange [0.375287487425213:1.045633667847736]
plot "./ck16-figure-4.17.svg.dat" index 0 with points pt 7 ps 0.35 lc '#0072B2' title "still (Old)", \
     "./ck16-figure-4.17.svg.dat" index 1 with lines lw 1.5 lc '#D55E00' title "moving (New)"

set title "" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "discharge hu" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [1.5066233346909594:1.5311631640431596]
plot "./ck16-figure-4.17.svg.dat" index 2 with points pt 7 ps 0.35 lc '#0072B2' title "still (Old)", \
     "./ck16-figure-4.17.svg.dat" index 3 with lines lw 1.5 lc '#D55E00' title "moving (New)"

set title "" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "energy u²/2 + g(h + b)" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [10.835972618171105:13.075704009119178]
plot "./ck16-figure-4.17.svg.dat" index 4 with points pt 7 ps 0.35 lc '#0072B2' title "still (Old)", \
     "./ck16-figure-4.17.svg.dat" index 5 with lines lw 1.5 lc '#D55E00' title "moving (New)"
unset multiplot
