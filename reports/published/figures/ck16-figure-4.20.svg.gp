# Writes the picture to standard output. The rest has the checksum 99948397c0058c8d.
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
set yrange [-0.06971613412216476:0.023951224107968967]
plot "./ck16-figure-4.20.svg.dat" index 0 with lines lw 1.5 lc '#0072B2' title "central-upwind-still, N = 100"

set title "Moving (New)" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "depth h − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-1.851345850090724e-05:0.00031008756240414324]
plot "./ck16-figure-4.20.svg.dat" index 1 with lines lw 1.5 lc '#0072B2' title "central-upwind-moving, N = 100"
unset multiplot
