# Writes the picture to standard output. The rest has the checksum 4551ea4ce297ccde.
set encoding utf8
set terminal svg size 980,360 background 'white' font 'sans,12'
set multiplot layout 1,2

set title "" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "surface h + b − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.0693928440011526:0.08624237229273297]
plot "./xs05-figure-11.svg.dat" index 0 with lines lw 1.5 lc '#0072B2' title "N = 200", \
     "./xs05-figure-11.svg.dat" index 1 with lines lw 1.5 lc '#D55E00' title "N = 400"

set title "" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "mass flux − steady value" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-5.2318637997768314e-05:2.281676885310807e-05]
plot "./xs05-figure-11.svg.dat" index 2 with lines lw 1.5 lc '#0072B2' title "N = 200", \
     "./xs05-figure-11.svg.dat" index 3 with lines lw 1.5 lc '#D55E00' title "N = 400"
unset multiplot
