# Writes the picture to standard output. The rest has the checksum f093224e0deb7811.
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
set yrange [-0.03436276968824018:0.01687632780593732]
plot "./ck16-figure-4.7.svg.dat" index 0 with lines lw 1.5 lc '#0072B2' title "central-upwind-still, N = 100"

set title "Moving (New)" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "depth h − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.0007966768162590343:0.015296124909947672]
plot "./ck16-figure-4.7.svg.dat" index 1 with lines lw 1.5 lc '#0072B2' title "central-upwind-moving, N = 100"
unset multiplot
