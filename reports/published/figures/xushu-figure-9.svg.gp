# Writes the picture to standard output. The rest has the checksum 44ef67af0c6aeab2.
set encoding utf8
set terminal svg size 860,420 background 'white' font 'sans,12'
set multiplot layout 1,1

set title "" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "surface h + b" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 200 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [14.772093790628809:19.786445264317376]
plot "./xushu-figure-9.svg.dat" index 0 with lines lw 1.5 lc '#0072B2' title "N = 6400", \
     "./xushu-figure-9.svg.dat" index 1 with linespoints lw 1.5 pt 4 ps 0.65 lc '#D55E00' title "N = 50", \
     "./xushu-figure-9.svg.dat" index 2 with lines lw 1.5 lc '#009E73' title "N = 100", \
     "./xushu-figure-9.svg.dat" index 3 with lines lw 1.5 lc '#CC79A7' title "N = 200", \
     "./xushu-figure-9.svg.dat" index 4 with lines lw 1.5 lc '#E69F00' title "N = 400"
unset multiplot
