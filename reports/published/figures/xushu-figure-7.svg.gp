# Writes the picture to standard output. The rest has the checksum 244665a41b966e1b.
set encoding utf8
set terminal svg size 980,1160 background 'white' font 'sans,12'
set multiplot layout 4,2

set title "Balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "discharge hu" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.0016674004397647176:0.0015265490499929521]
plot "./xushu-figure-7.svg.dat" index 0 with lines lw 1.5 lc '#0072B2' title "aweno5-moving, N = 100"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "discharge hu" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.029825478078307443:0.029833338751870424]
plot "./xushu-figure-7.svg.dat" index 1 with lines lw 1.5 lc '#0072B2' title "aweno5, N = 100"

set title "Balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "discharge hu" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.001738284022475863:0.0017265323204533117]
plot "./xushu-figure-7.svg.dat" index 2 with lines lw 1.5 lc '#0072B2' title "aweno5-moving, N = 200"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "discharge hu" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.007684397835599224:0.007777743197574484]
plot "./xushu-figure-7.svg.dat" index 3 with lines lw 1.5 lc '#0072B2' title "aweno5, N = 200"

set title "Balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "discharge hu" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.0017225925259185745:0.0017034135359198066]
plot "./xushu-figure-7.svg.dat" index 4 with lines lw 1.5 lc '#0072B2' title "aweno5-moving, N = 500"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "discharge hu" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.0017224767578181042:0.0017037551848423278]
plot "./xushu-figure-7.svg.dat" index 5 with lines lw 1.5 lc '#0072B2' title "aweno5, N = 500"

set title "Balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "discharge hu" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.0017230478309030867:0.0017117703372768118]
plot "./xushu-figure-7.svg.dat" index 6 with lines lw 1.5 lc '#0072B2' title "aweno5-moving, N = 1000"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "discharge hu" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.0017228437044706402:0.0017109292251181476]
plot "./xushu-figure-7.svg.dat" index 7 with lines lw 1.5 lc '#0072B2' title "aweno5, N = 1000"
unset multiplot
