# Writes the picture to standard output.
set encoding utf8
set terminal svg size 980,1160 background 'white' font 'sans,12'
set palette defined (0 '#2166AC', 1 '#92C5DE', 2 '#F7F7F7', 3 '#F4A582', 4 '#B2182B')
set multiplot layout 4,2

set title "Balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "depth h − steady value" noenhanced
unset logscale; set format '%h'; set xtics autofreq; set size noratio; set colorbox
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-2.4526926322970822e-05:0.00034384762431231565]
plot "./xushu-figure-5.svg.dat" index 0 with lines lw 1.5 lc '#0072B2' title "aweno5-moving, N = 100"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "depth h − steady value" noenhanced
unset logscale; set format '%h'; set xtics autofreq; set size noratio; set colorbox
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.01337958712457751:0.02294345081013296]
plot "./xushu-figure-5.svg.dat" index 1 with lines lw 1.5 lc '#0072B2' title "aweno5, N = 100"

set title "Balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "depth h − steady value" noenhanced
unset logscale; set format '%h'; set xtics autofreq; set size noratio; set colorbox
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-4.2968030094819865e-05:0.0005854745831542496]
plot "./xushu-figure-5.svg.dat" index 2 with lines lw 1.5 lc '#0072B2' title "aweno5-moving, N = 200"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "depth h − steady value" noenhanced
unset logscale; set format '%h'; set xtics autofreq; set size noratio; set colorbox
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.006537222822679637:0.011728529417278791]
plot "./xushu-figure-5.svg.dat" index 3 with lines lw 1.5 lc '#0072B2' title "aweno5, N = 200"

set title "Balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "depth h − steady value" noenhanced
unset logscale; set format '%h'; set xtics autofreq; set size noratio; set colorbox
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-3.810255756147019e-05:0.0007977623384011645]
plot "./xushu-figure-5.svg.dat" index 4 with lines lw 1.5 lc '#0072B2' title "aweno5-moving, N = 500"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "depth h − steady value" noenhanced
unset logscale; set format '%h'; set xtics autofreq; set size noratio; set colorbox
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.0025602431578032963:0.004631423316926684]
plot "./xushu-figure-5.svg.dat" index 5 with lines lw 1.5 lc '#0072B2' title "aweno5, N = 500"

set title "Balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "depth h − steady value" noenhanced
unset logscale; set format '%h'; set xtics autofreq; set size noratio; set colorbox
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-3.7108496155480176e-05:0.0007763834725462937]
plot "./xushu-figure-5.svg.dat" index 6 with lines lw 1.5 lc '#0072B2' title "aweno5-moving, N = 1000"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "depth h − steady value" noenhanced
unset logscale; set format '%h'; set xtics autofreq; set size noratio; set colorbox
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.0012693200404608723:0.0023037508079030685]
plot "./xushu-figure-5.svg.dat" index 7 with lines lw 1.5 lc '#0072B2' title "aweno5, N = 1000"
unset multiplot
