# Writes the picture to standard output. The rest has the checksum cdaf5db59826f226.
set encoding utf8
set terminal svg size 980,1160 background 'white' font 'sans,12'
set multiplot layout 4,2

set title "Balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "depth h − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-1.9028841091051073e-05:0.0003262593102188904]
plot "./xushu-figure-4.svg.dat" index 0 with lines lw 1.5 lc '#0072B2' title "aweno5-moving, N = 100"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "depth h − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.010688913385134623:0.0232742147188429]
plot "./xushu-figure-4.svg.dat" index 1 with lines lw 1.5 lc '#0072B2' title "aweno5, N = 100"

set title "Balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "depth h − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-3.142317072909462e-05:0.0005786048560051049]
plot "./xushu-figure-4.svg.dat" index 2 with lines lw 1.5 lc '#0072B2' title "aweno5-moving, N = 200"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "depth h − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.0047882650456247625:0.011730356824358934]
plot "./xushu-figure-4.svg.dat" index 3 with lines lw 1.5 lc '#0072B2' title "aweno5, N = 200"

set title "Balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "depth h − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-4.277273945934024e-05:0.0008115647827119821]
plot "./xushu-figure-4.svg.dat" index 4 with lines lw 1.5 lc '#0072B2' title "aweno5-moving, N = 500"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "depth h − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.0015845301492214859:0.004671286402726782]
plot "./xushu-figure-4.svg.dat" index 5 with lines lw 1.5 lc '#0072B2' title "aweno5, N = 500"

set title "Balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "depth h − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-4.168719730395232e-05:0.0007877808054282287]
plot "./xushu-figure-4.svg.dat" index 6 with lines lw 1.5 lc '#0072B2' title "aweno5-moving, N = 1000"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "depth h − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.000699486387567283:0.0023290906871080153]
plot "./xushu-figure-4.svg.dat" index 7 with lines lw 1.5 lc '#0072B2' title "aweno5, N = 1000"
unset multiplot
