# Writes the picture to standard output. The rest has the checksum d22b1960ec15e84c.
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
set yrange [-1.0128703946135566e-06:2.012106433050336e-06]
plot "./xushu-figure-11.svg.dat" index 0 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-11.svg.dat" index 1 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "aweno5-moving, N = 25"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "velocity u − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.0009277279753485763:5.262195379484079e-05]
plot "./xushu-figure-11.svg.dat" index 2 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-11.svg.dat" index 3 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "aweno5, N = 25"

set title "Balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "velocity u − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-1.0128703946135566e-06:2.012106433050336e-06]
plot "./xushu-figure-11.svg.dat" index 4 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-11.svg.dat" index 5 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "aweno5-moving, N = 50"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "velocity u − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-2.0785580103477547e-06:2.5399134725045404e-06]
plot "./xushu-figure-11.svg.dat" index 6 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-11.svg.dat" index 7 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "aweno5, N = 50"

set title "Balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "pressure p − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-1.8074020821756817e-07:6.617025769643374e-07]
plot "./xushu-figure-11.svg.dat" index 8 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-11.svg.dat" index 9 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "aweno5-moving, N = 25"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "pressure p − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-4.41399668679681e-06:6.446018384334981e-05]
plot "./xushu-figure-11.svg.dat" index 10 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-11.svg.dat" index 11 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "aweno5, N = 25"

set title "Balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "pressure p − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-1.363011915667084e-07:6.595864333142964e-07]
plot "./xushu-figure-11.svg.dat" index 12 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-11.svg.dat" index 13 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "aweno5-moving, N = 50"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "pressure p − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-1.9181999377115934e-07:6.622301858002226e-07]
plot "./xushu-figure-11.svg.dat" index 14 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-11.svg.dat" index 15 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "aweno5, N = 50"
unset multiplot
