# Writes the picture to standard output.
set encoding utf8
set terminal svg size 980,360 background 'white' font 'sans,12'
set palette defined (0 '#2166AC', 1 '#92C5DE', 2 '#F7F7F7', 3 '#F4A582', 4 '#B2182B')
set multiplot layout 1,2

set title "" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "surface h + b − steady value" noenhanced
unset logscale; set format '%h'; set xtics autofreq; set size noratio; set colorbox
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.00909565729252991:0.0010462692409899804]
plot "./xs05-figure-8.svg.dat" index 0 with lines lw 1.5 lc '#0072B2' title "N = 200", \
     "./xs05-figure-8.svg.dat" index 1 with lines lw 1.5 lc '#D55E00' title "N = 400"

set title "" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "mass flux − steady value" noenhanced
unset logscale; set format '%h'; set xtics autofreq; set size noratio; set colorbox
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-3.641531520770513e-15:8.08242361927114e-15]
plot "./xs05-figure-8.svg.dat" index 2 with lines lw 1.5 lc '#0072B2' title "N = 200", \
     "./xs05-figure-8.svg.dat" index 3 with lines lw 1.5 lc '#D55E00' title "N = 400"
unset multiplot
