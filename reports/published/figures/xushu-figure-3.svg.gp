# Writes the picture to standard output. The rest has the checksum a507e684ce447cec.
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
set yrange [-0.00037079320892074996:0.0007597177015987722]
plot "./xushu-figure-3.svg.dat" index 0 with lines lw 1.5 lc '#0072B2' title "aweno5-moving, N = 100"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "depth h − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.004023545736767731:0.0021121550575940564]
plot "./xushu-figure-3.svg.dat" index 1 with lines lw 1.5 lc '#0072B2' title "aweno5, N = 100"

set title "Balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "depth h − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.000650707947080531:0.0013157699835419701]
plot "./xushu-figure-3.svg.dat" index 2 with lines lw 1.5 lc '#0072B2' title "aweno5-moving, N = 200"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "depth h − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.002081175504030042:0.0014615987309004152]
plot "./xushu-figure-3.svg.dat" index 3 with lines lw 1.5 lc '#0072B2' title "aweno5, N = 200"

set title "Balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "depth h − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.0010270183693842916:0.0020672358768407118]
plot "./xushu-figure-3.svg.dat" index 4 with lines lw 1.5 lc '#0072B2' title "aweno5-moving, N = 500"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "depth h − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.0010383269079730418:0.002097184885367731]
plot "./xushu-figure-3.svg.dat" index 5 with lines lw 1.5 lc '#0072B2' title "aweno5, N = 500"

set title "Balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "depth h − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.0009904147347555513:0.001992162495629912]
plot "./xushu-figure-3.svg.dat" index 6 with lines lw 1.5 lc '#0072B2' title "aweno5-moving, N = 1000"

set title "Not balanced" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "depth h − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.0009904267305202552:0.0019849648735077]
plot "./xushu-figure-3.svg.dat" index 7 with lines lw 1.5 lc '#0072B2' title "aweno5, N = 1000"
unset multiplot
