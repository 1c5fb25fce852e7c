# Writes the picture to standard output.
set encoding utf8
set terminal svg size 980,1160 background 'white' font 'sans,12'
set palette defined (0 '#2166AC', 1 '#92C5DE', 2 '#F7F7F7', 3 '#F4A582', 4 '#B2182B')
set multiplot layout 4,2

set title "Balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "velocity u − steady value" noenhanced
unset logscale; set format '%h'; set xtics autofreq; set size noratio; set colorbox
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-8.841570874416934e-07:1.6967288476964628e-06]
plot "./xushu-figure-10.svg.dat" index 0 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-10.svg.dat" index 1 with linespoints lw 1.5 pt 7 ps 0.45 lc '#D55E00' title "aweno5-moving, N = 25"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "velocity u − steady value" noenhanced
unset logscale; set format '%h'; set xtics autofreq; set size noratio; set colorbox
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-1.5023822066856243e-05:2.370046227668584e-06]
plot "./xushu-figure-10.svg.dat" index 2 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-10.svg.dat" index 3 with linespoints lw 1.5 pt 7 ps 0.45 lc '#D55E00' title "aweno5, N = 25"

set title "Balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "velocity u − steady value" noenhanced
unset logscale; set format '%h'; set xtics autofreq; set size noratio; set colorbox
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-8.841570874416934e-07:1.6967288476964628e-06]
plot "./xushu-figure-10.svg.dat" index 4 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-10.svg.dat" index 5 with linespoints lw 1.5 pt 7 ps 0.45 lc '#D55E00' title "aweno5-moving, N = 50"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "velocity u − steady value" noenhanced
unset logscale; set format '%h'; set xtics autofreq; set size noratio; set colorbox
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-8.841570874416934e-07:1.6967288476964628e-06]
plot "./xushu-figure-10.svg.dat" index 6 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-10.svg.dat" index 7 with linespoints lw 1.5 pt 7 ps 0.45 lc '#D55E00' title "aweno5, N = 50"

set title "Balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "pressure p − steady value" noenhanced
unset logscale; set format '%h'; set xtics autofreq; set size noratio; set colorbox
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-1.5970759573840013e-07:6.45407410360512e-07]
plot "./xushu-figure-10.svg.dat" index 8 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-10.svg.dat" index 9 with linespoints lw 1.5 pt 7 ps 0.45 lc '#D55E00' title "aweno5-moving, N = 25"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "pressure p − steady value" noenhanced
unset logscale; set format '%h'; set xtics autofreq; set size noratio; set colorbox
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-7.059330711860569e-07:6.714181472865909e-07]
plot "./xushu-figure-10.svg.dat" index 10 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-10.svg.dat" index 11 with linespoints lw 1.5 pt 7 ps 0.45 lc '#D55E00' title "aweno5, N = 25"

set title "Balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "pressure p − steady value" noenhanced
unset logscale; set format '%h'; set xtics autofreq; set size noratio; set colorbox
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-1.2637280010097443e-07:6.438200391396822e-07]
plot "./xushu-figure-10.svg.dat" index 12 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-10.svg.dat" index 13 with linespoints lw 1.5 pt 7 ps 0.45 lc '#D55E00' title "aweno5-moving, N = 50"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "pressure p − steady value" noenhanced
unset logscale; set format '%h'; set xtics autofreq; set size noratio; set colorbox
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-1.261877448109766e-07:6.438112269830157e-07]
plot "./xushu-figure-10.svg.dat" index 14 with lines lw 1.5 lc '#0072B2' title "reference, N = 6400", \
     "./xushu-figure-10.svg.dat" index 15 with linespoints lw 1.5 pt 7 ps 0.45 lc '#D55E00' title "aweno5, N = 50"
unset multiplot
