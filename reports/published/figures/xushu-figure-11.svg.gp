# Writes the picture to standard output.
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
set yrange [-1.0128703984485233e-06:2.012106434535088e-06]
plot "./xushu-figure-11.svg.dat" index 0 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-11.svg.dat" index 1 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "aweno5-moving, N = 25"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "velocity u − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.02156373379592278:0.007648144714963411]
plot "./xushu-figure-11.svg.dat" index 2 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-11.svg.dat" index 3 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "aweno5, N = 25"

set title "Balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "velocity u − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-1.0128703984485233e-06:2.012106434535088e-06]
plot "./xushu-figure-11.svg.dat" index 4 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-11.svg.dat" index 5 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "aweno5-moving, N = 50"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "velocity u − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.014862395734685266:0.004996228717751783]
plot "./xushu-figure-11.svg.dat" index 6 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-11.svg.dat" index 7 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "aweno5, N = 50"

set title "Balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "pressure p − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-1.8074020838151124e-07:6.617025771949522e-07]
plot "./xushu-figure-11.svg.dat" index 8 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-11.svg.dat" index 9 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "aweno5-moving, N = 25"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "pressure p − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.0012496446008330657:7.827122735448879e-05]
plot "./xushu-figure-11.svg.dat" index 10 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-11.svg.dat" index 11 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "aweno5, N = 25"

set title "Balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "pressure p − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-1.3630119157800803e-07:6.595864335376425e-07]
plot "./xushu-figure-11.svg.dat" index 12 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-11.svg.dat" index 13 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "aweno5-moving, N = 50"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "pressure p − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.0007884147536331687:4.9582311570580304e-05]
plot "./xushu-figure-11.svg.dat" index 14 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-11.svg.dat" index 15 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "aweno5, N = 50"
unset multiplot
