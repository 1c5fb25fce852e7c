# Writes the picture to standard output. The rest has the checksum b17c21c8a97ab24c.
set encoding utf8
set terminal svg size 860,420 background 'white' font 'sans,12'
set multiplot layout 1,1

set title "" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "surface h + b" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.005 norotate
set xrange [-0.024:0.022]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set yrange [-0.04429879819533454:0.9302747621020253]
plot "./nxs07-figure-3.3.svg.dat" index 0 with points pt 7 ps 0.35 lc '#0072B2' title "N = 200", \
     "./nxs07-figure-3.3.svg.dat" index 1 with lines lw 2 lc '#7F7F7F' title "bottom"
unset multiplot
