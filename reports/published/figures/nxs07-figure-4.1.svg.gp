# Writes the picture to standard output. The rest has the checksum 3a081093eba1044a.
set encoding utf8
set terminal svg size 860,420 background 'white' font 'sans,12'
set multiplot layout 1,1

set title "" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "surface h + b" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.050719774212733916:1.0651152584674122]
plot "./nxs07-figure-4.1.svg.dat" index 0 with points pt 7 ps 0.35 lc '#0072B2' title "N = 200", \
     "./nxs07-figure-4.1.svg.dat" index 1 with lines lw 2 lc '#7F7F7F' title "bottom"
unset multiplot
