# Writes the picture to standard output. The rest has the checksum cab602c950cccfac.
set encoding utf8
set terminal svg size 980,360 background 'white' font 'sans,12'
set multiplot layout 1,2

set title "Spectrum" noenhanced
set xlabel "real part: growth rate" offset 0,0.6 noenhanced; set ylabel "imaginary part" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [-1.9913650242888405:0.591424003593595]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set yrange [-2.179018563985781:2.179018563985781]
plot "./limit-steep-tail.svg.dat" index 0 with points pt 7 ps 0.35 lc '#0072B2' title "eigenvalues", \
     "./limit-steep-tail.svg.dat" index 1 with points pt 6 ps 1.1 lc '#D55E00' title "growing", \
     "./limit-steep-tail.svg.dat" index 2 with lines lw 2 lc '#7F7F7F' notitle

set title "Fastest mode" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "disturbance over its scale" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 200 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-1.0999221280339737:1.0999962918111417]
plot "./limit-steep-tail.svg.dat" index 3 with linespoints lw 1.5 pt 7 ps 0.65 lc '#0072B2' title "h", \
     "./limit-steep-tail.svg.dat" index 4 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "hu"
unset multiplot
