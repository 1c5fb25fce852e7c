# Writes the picture to standard output. The rest has the checksum f43237de5e8a78bd.
set encoding utf8
set terminal svg size 980,360 background 'white' font 'sans,12'
set multiplot layout 1,2

set title "Growth of noise" noenhanced
set xlabel "t" offset 0,0.6 noenhanced; set ylabel "log₁₀ of its size over its first" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 100 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-1.980569274410787:34.30716076700172]
plot "./limit-reflecting-step.svg.dat" index 0 with lines lw 1.5 lc '#0072B2' title "noise"

set title "Fastest mode" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "disturbance over its scale" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 1 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.7258377375735017:1.082182749408262]
plot "./limit-reflecting-step.svg.dat" index 1 with linespoints lw 1.5 pt 7 ps 0.65 lc '#0072B2' title "h", \
     "./limit-reflecting-step.svg.dat" index 2 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "hu"
unset multiplot
