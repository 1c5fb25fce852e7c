# Writes the picture to standard output. The rest has the checksum 974f668ce928eaf6.
set encoding utf8
set terminal svg size 980,1160 background 'white' font 'sans,12'
set multiplot layout 4,2

set title "Balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "surface h + b" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [0.9999254511714304:1.0005124632153726]
plot "./xushu-figure-6.svg.dat" index 0 with lines lw 1.5 lc '#0072B2' title "aweno5-moving, N = 100"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "surface h + b" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [0.9930345412923209:1.0036205900552386]
plot "./xushu-figure-6.svg.dat" index 1 with lines lw 1.5 lc '#0072B2' title "aweno5, N = 100"

set title "Balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "surface h + b" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [0.99992174139911:1.0005322144355207]
plot "./xushu-figure-6.svg.dat" index 2 with lines lw 1.5 lc '#0072B2' title "aweno5-moving, N = 200"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "surface h + b" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [0.9979553696743748:1.0008126844980634]
plot "./xushu-figure-6.svg.dat" index 3 with lines lw 1.5 lc '#0072B2' title "aweno5, N = 200"

set title "Balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "surface h + b" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [0.9999205822745691:1.0005276152775884]
plot "./xushu-figure-6.svg.dat" index 4 with lines lw 1.5 lc '#0072B2' title "aweno5-moving, N = 500"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "surface h + b" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [0.9995977884343071:1.0005429442914853]
plot "./xushu-figure-6.svg.dat" index 5 with lines lw 1.5 lc '#0072B2' title "aweno5, N = 500"

set title "Balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "surface h + b" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [0.999920296275295:1.000527647254865]
plot "./xushu-figure-6.svg.dat" index 6 with lines lw 1.5 lc '#0072B2' title "aweno5-moving, N = 1000"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "surface h + b" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [0.9998430046561835:1.0005312754676576]
plot "./xushu-figure-6.svg.dat" index 7 with lines lw 1.5 lc '#0072B2' title "aweno5, N = 1000"
unset multiplot
