# Writes the picture to standard output. The rest has the checksum 547787a3c3f304cf.
set encoding utf8
set terminal svg size 980,360 background 'white' font 'sans,12'
set multiplot layout 1,2

set title "Still (Old)" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "depth h − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.07068390283320539:0.04139512370863649]
plot "./ck16-figure-4.19.svg.dat" index 0 with lines lw 1.5 lc '#0072B2' title "central-upwind-still, N = 1000"

set title "Moving (New)" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "depth h − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.002362068080553348:0.03812974292118772]
plot "./ck16-figure-4.19.svg.dat" index 1 with lines lw 1.5 lc '#0072B2' title "central-upwind-moving, N = 1000"
unset multiplot
