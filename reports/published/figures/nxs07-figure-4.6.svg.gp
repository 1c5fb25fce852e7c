# Writes the picture to standard output. The rest has the checksum 5184a510446c3b71.
set encoding utf8
set terminal svg size 980,360 background 'white' font 'sans,12'
set multiplot layout 1,2

set title "Moving" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "depth h − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.0005125681883740518:0.007874609299099411]
plot "./nxs07-figure-4.6.svg.dat" index 0 with lines lw 1.5 lc '#0072B2' title "reference, N = 2000", \
     "./nxs07-figure-4.6.svg.dat" index 1 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "fv-weno5-moving, N = 200"

set title "Still" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "depth h − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.001169262156198958:0.007905880440424406]
plot "./nxs07-figure-4.6.svg.dat" index 2 with lines lw 1.5 lc '#0072B2' title "reference, N = 2000", \
     "./nxs07-figure-4.6.svg.dat" index 3 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "fv-weno5-still, N = 200"
unset multiplot
