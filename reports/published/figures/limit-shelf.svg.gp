# Writes the picture to standard output. The rest has the checksum 7d7ff8df1090c1d2.
set encoding utf8
set terminal svg size 980,360 background 'white' font 'sans,12'
set multiplot layout 1,2

set title "Spectrum" noenhanced
set xlabel "real part: growth rate" offset 0,0.6 noenhanced; set ylabel "imaginary part" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 1 norotate
set xrange [-6.166306031823507:2.076076546373182]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set yrange [-13.274557026667424:13.274557026667424]
plot "./limit-shelf.svg.dat" index 0 with points pt 7 ps 0.35 lc '#0072B2' title "eigenvalues", \
     "./limit-shelf.svg.dat" index 1 with points pt 6 ps 1.1 lc '#D55E00' title "growing", \
     "./limit-shelf.svg.dat" index 2 with lines lw 2 lc '#7F7F7F' notitle

set title "Fastest mode" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "disturbance over its scale" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 1 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.47011564397760186:1.0700055068560763]
plot "./limit-shelf.svg.dat" index 3 with linespoints lw 1.5 pt 7 ps 0.65 lc '#0072B2' title "h", \
     "./limit-shelf.svg.dat" index 4 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "hu"
unset multiplot
