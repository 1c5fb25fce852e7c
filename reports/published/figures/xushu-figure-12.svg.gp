# Writes the picture to standard output. The rest has the checksum d4481315b426b1b4.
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
set yrange [-3.042796542240592e-07:2.734784633532957e-07]
plot "./xushu-figure-12.svg.dat" index 0 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-12.svg.dat" index 1 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "aweno5-moving, N = 25"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "velocity u − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-3.95114874988337e-06:7.685772947219882e-05]
plot "./xushu-figure-12.svg.dat" index 2 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-12.svg.dat" index 3 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "aweno5, N = 25"

set title "Balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "velocity u − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-3.042796542240592e-07:2.734784633532957e-07]
plot "./xushu-figure-12.svg.dat" index 4 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-12.svg.dat" index 5 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "aweno5-moving, N = 50"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "velocity u − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-4.047660795511171e-07:2.383693395221512e-06]
plot "./xushu-figure-12.svg.dat" index 6 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-12.svg.dat" index 7 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "aweno5, N = 50"

set title "Balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "pressure p − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-4.762691942268638e-08:4.222846770025403e-07]
plot "./xushu-figure-12.svg.dat" index 8 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-12.svg.dat" index 9 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "aweno5-moving, N = 25"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "pressure p − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-7.297872647228409e-06:0.00015325532466373343]
plot "./xushu-figure-12.svg.dat" index 10 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-12.svg.dat" index 11 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "aweno5, N = 25"

set title "Balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "pressure p − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-2.2596263440652176e-08:4.2109274100339587e-07]
plot "./xushu-figure-12.svg.dat" index 12 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-12.svg.dat" index 13 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "aweno5-moving, N = 50"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "pressure p − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-2.2457071857713663e-07:4.715984162056711e-06]
plot "./xushu-figure-12.svg.dat" index 14 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-12.svg.dat" index 15 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "aweno5, N = 50"
unset multiplot
