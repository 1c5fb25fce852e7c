# Writes the picture to standard output. The rest has the checksum 33ef8a103e14b46a.
set encoding utf8
set terminal svg size 980,1160 background 'white' font 'sans,12'
set multiplot layout 4,2

set title "Balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "velocity u − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-8.841570868222255e-07:1.696728848058884e-06]
plot "./xushu-figure-10.svg.dat" index 0 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-10.svg.dat" index 1 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "aweno5-moving, N = 25"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "velocity u − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-1.5023822066874949e-05:2.370046228061395e-06]
plot "./xushu-figure-10.svg.dat" index 2 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-10.svg.dat" index 3 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "aweno5, N = 25"

set title "Balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "velocity u − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-8.841570868222255e-07:1.696728848058884e-06]
plot "./xushu-figure-10.svg.dat" index 4 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-10.svg.dat" index 5 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "aweno5-moving, N = 50"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "velocity u − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-8.841570868222255e-07:1.696728848058884e-06]
plot "./xushu-figure-10.svg.dat" index 6 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-10.svg.dat" index 7 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "aweno5, N = 50"

set title "Balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "pressure p − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-1.597075958642254e-07:6.454074113745157e-07]
plot "./xushu-figure-10.svg.dat" index 8 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-10.svg.dat" index 9 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "aweno5-moving, N = 25"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "pressure p − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-7.059330712341666e-07:6.714181482968939e-07]
plot "./xushu-figure-10.svg.dat" index 10 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-10.svg.dat" index 11 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "aweno5, N = 25"

set title "Balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "pressure p − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-1.2637280007136849e-07:6.438200401462844e-07]
plot "./xushu-figure-10.svg.dat" index 12 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-10.svg.dat" index 13 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "aweno5-moving, N = 50"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "pressure p − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-1.2618774485908627e-07:6.438112279933187e-07]
plot "./xushu-figure-10.svg.dat" index 14 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-10.svg.dat" index 15 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "aweno5, N = 50"
unset multiplot
